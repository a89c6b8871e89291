import type * as Y from 'yjs';
import type { Alignment, Preset, WrittenStandard } from '../../road';
import type { Prices } from '../../cost';
import { InputError } from '../../input-error';
import { assign, mapAt } from '../document/collection';
import { flatten } from '../document/flat-settings';
import { designOf, routesOf } from '../document/layout';
import { NO_UNDO_STEP } from '../document/no-undo-step';
import { fillPresetKeys, writePreset } from '../document/preset-keys';
import { readScenario } from '../document/read-scenario';
import { alignmentSchema } from '../records/alignment';
import type { DesignSettings } from '../records/design-settings';
import { tidyName } from '../records/name';
import { validate } from '../validate';
import { addRoute } from './route-edits';

/** A key that is left out stays as it is, inside the standard and prices too. One set to undefined is removed. */
export interface DesignChange extends Partial<Pick<DesignSettings, 'effort' | 'alternatives' | 'currency'>> {
  standard?: Partial<WrittenStandard>;
  prices?: Partial<Prices>;
}

export function changeDesign(doc: Y.Doc, routeId: string, change: DesignChange): void {
  doc.transact(() => assign(designOf(doc, routeId), flatten(change)));
}

/** Replaces the whole standard and every price. */
export function applyPreset(doc: Y.Doc, routeId: string, { standard, prices }: Preset): void {
  const design = designOf(doc, routeId);
  doc.transact(() => fillPresetKeys(design), NO_UNDO_STEP);
  doc.transact(() => {
    assign(design, { standard: true, prices: true });
    writePreset(design, flatten({ standard, prices }));
  });
}

/** The line is one value: points from two people's lines would make a road that neither drew. */
export function lockAlignment(doc: Y.Doc, routeId: string, alignment: Alignment): void {
  assign(mapAt(routesOf(doc), routeId), { alignment: validate(alignmentSchema, alignment) });
}

export function unlockAlignment(doc: Y.Doc, routeId: string): void {
  assign(mapAt(routesOf(doc), routeId), { alignment: undefined });
}

/** Adds a copy of a designed route that is locked to `alignment`, and returns its id. */
export function keepAsRoute(doc: Y.Doc, routeId: string, alignment: Alignment, name: string): string {
  const route = readScenario(doc)?.routes.find(({ id }) => id === routeId);
  if (!route?.design) throw new InputError('That route was deleted, or is no longer a design.');
  return addRoute(doc, {
    name: tidyName(name) || route.name,
    waypoints: route.waypoints,
    design: { ...route.design, alternatives: 0, alignment: validate(alignmentSchema, alignment) },
  });
}
