// Materials are known by their names, so these keep the geology's layers true to them.
import type * as Y from 'yjs';
import { InputError } from '../../input-error';
import type { Material } from '../../land';
import { readScenario } from '../document/read-scenario';
import { geologySchema, type Geology } from '../records/geology';
import { USUAL_MATERIALS } from '../records/material';
import { validate } from '../validate';
import { addRecord, addRecords, changeRecord, removeRecords } from './record-edits';

/** Adds the usual materials that its layers name and the scenario lacks. Returns its id. */
export function addGeology(doc: Y.Doc, geology: Geology): string {
  const lacking = materialsLacking(doc, [validate(geologySchema, geology)]);
  return doc.transact(() => {
    addRecords(doc, 'materials', lacking);
    return addRecord(doc, 'geology', geology);
  });
}

export function setLayers(doc: Y.Doc, id: string, layers: Geology['layers']): void {
  const lacking = materialsLacking(doc, [validate(geologySchema, { layers })]);
  doc.transact(() => {
    addRecords(doc, 'materials', lacking);
    changeRecord(doc, 'geology', id, { layers });
  });
}

export function materialsLacking(doc: Y.Doc, geology: readonly Geology[]): Material[] {
  const present = readScenario(doc)?.materials ?? [];
  const named = new Set(geology.flatMap(({ layers }) => layers.map(({ material }) => material)));
  return USUAL_MATERIALS.filter(({ name }) => named.has(name) && !present.some((each) => each.name === name));
}

export function renameMaterial(doc: Y.Doc, id: string, name: string): void {
  const { materials = [], geology = [] } = readScenario(doc) ?? {};
  const before = materials.find((each) => each.id === id)?.name;
  if (before === undefined || before === name) return;
  if (materials.some((each) => each.name === name))
    throw new InputError(`There is a material named “${name}” already.`);
  // Two people can add the same name at once. Renaming one of the two then leaves the layers to the other.
  const hasTwin = materials.filter((each) => each.name === before).length > 1;
  doc.transact(() => {
    changeRecord(doc, 'materials', id, { name });
    for (const area of hasTwin ? [] : usersOf(geology, before)) {
      const layers = area.layers.map((layer) =>
        layer.material === before ? { ...layer, material: name } : layer,
      );
      changeRecord(doc, 'geology', area.id, { layers });
    }
  });
}

/** Throws where a layer is made of it. */
export function deleteMaterial(doc: Y.Doc, id: string): void {
  const { materials = [], geology = [] } = readScenario(doc) ?? {};
  const name = materials.find((each) => each.id === id)?.name ?? '';
  const user =
    materials.filter((each) => each.name === name).length === 1 ? usersOf(geology, name).at(0) : undefined;
  if (user) throw new InputError(`“${user.name}” has a layer of “${name}”. Change that layer first.`);
  removeRecords(doc, 'materials', [id]);
}

function usersOf<Area extends Geology>(geology: readonly Area[], material: string): Area[] {
  return geology.filter(({ layers }) => layers.some((layer) => layer.material === material));
}
