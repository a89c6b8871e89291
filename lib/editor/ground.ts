import { toDecimetre, toMillimetre, type Point } from '../geometry/point';
import { areaAt, type AreaGeometry, type PitKind, type Position } from '../land';
import { addGeology } from '../scenario/edits/ground-edits';
import { addRecord, moveRecord, removeRecords } from '../scenario/edits/record-edits';
import { USUAL_LAYERS } from '../scenario/records/geology';
import { USUAL_MATERIALS } from '../scenario/records/material';
import { freshName } from '../scenario/records/name';
import { PIT_KIND_LABELS } from '../scenario/records/pit';
import type { ScenarioPit } from '../scenario/scenario';
import { EditorPart, type EditorState } from './state';
import type { DragState, Tool } from './tool-state';
import { AREA_TOOL } from './zones';

/** Metres of topsoil that new geology starts with. */
const USUAL_TOPSOIL = 0.2;

export interface GroundState {
  /** Of the next pit that is placed. */
  pitKind: PitKind;
}

export interface PitHandle {
  kind: 'pit';
  id: string;
}

export const GEOLOGY_TOOL = areaTool('Draw an area of geology', 'G', 'geology', 'addGeology');
export const PARCEL_TOOL = areaTool('Draw a parcel or a forest', 'O', 'parcel', 'addParcel');

export const PIT_TOOL: Tool = {
  label: 'Place a pit',
  key: 'B',
  tab: 'ground',
  staysOnTab: true,
  click: ({ ground }, point) => ground.placePit(point),
  hint: ({ pitKind }, click) => `${click} the terrain for the ${pitKind} pit`,
};

/** Geology, parcels and pits. An area with no corners holds everywhere. */
export class Ground extends EditorPart {
  private readonly set = this.editor.claim<GroundState>({ pitKind: 'spoil' });

  addGeology(corners?: Position[]): void {
    const { geology = [] } = this.state.scenario;
    const layers = geology.at(-1)?.layers ?? USUAL_LAYERS;
    const area = {
      name: freshName('Geology', geology),
      layers,
      topsoil: USUAL_TOPSOIL,
      geometry: polygonOf(corners),
    };
    this.editor.attempt(() => this.editor.zones.select(addGeology(this.editor.doc, area)));
  }

  addParcel(corners?: Position[]): void {
    const { parcels = [] } = this.state.scenario;
    const parcel = corners
      ? { name: freshName('Parcel', parcels), geometry: polygonOf(corners) }
      : { name: freshName('Forest', parcels), forest: true };
    this.editor.attempt(() => this.editor.zones.select(addRecord(this.editor.doc, 'parcels', parcel)));
  }

  /** The first of the usual ones that the scenario lacks, or else one like the first. */
  addMaterial(): void {
    const { materials = [] } = this.state.scenario;
    const usual = USUAL_MATERIALS.find(({ name }) => !materials.some((each) => each.name === name));
    const material = usual ?? { ...USUAL_MATERIALS[0], name: freshName('Material', materials) };
    this.editor.attempt(() => this.select('material', addRecord(this.editor.doc, 'materials', material)));
  }

  select(kind: 'pit' | 'material', id: string): void {
    this.editor.tools.finish();
    this.editor.select({ kind, id });
    this.editor.panels.show('ground');
  }

  /** Selects the uppermost parcel there, or else the geology, or else nothing. */
  selectAt(point: Point): void {
    const { geology = [], parcels = [] } = this.state.scenario;
    const area = [areaAt(parcels, point), areaAt(geology, point)].find((each) => each?.geometry);
    if (area) this.editor.zones.select(area.id);
    else this.editor.select(undefined);
  }

  choosePit(pitKind: PitKind): void {
    this.set({ pitKind });
    this.editor.tools.choose('pit');
  }

  /** Throws an InputError where that is not on the ground. */
  placePit(point: Point): void {
    const { pitKind: kind, scenario } = this.state;
    const name = freshName(PIT_KIND_LABELS[kind], scenario.pits ?? []);
    this.editor.checkGround(point, `“${name}”`);
    this.select('pit', addRecord(this.editor.doc, 'pits', { name, kind, x: point.x, y: point.y }));
  }

  movePit({ id, name }: ScenarioPit, point: Point): void {
    this.editor.checkGround(point, `“${name}”`);
    moveRecord(this.editor.doc, 'pits', id, toMillimetre(point));
  }

  deleteSelected(): void {
    const pit = selectedPit(this.state);
    if (pit) removeRecords(this.editor.doc, 'pits', [pit.id]);
  }
}

export function selectedPit(state: EditorState): ScenarioPit | undefined {
  return state.tab === 'ground' ? pitWith(state, state.selection?.id) : undefined;
}

export function pitDrag({ id }: PitHandle): DragState {
  return {
    holds: (state) => pitWith(state, id) !== undefined,
    drop({ ground, state }, point) {
      const pit = pitWith(state, id);
      if (pit) ground.movePit(pit, toDecimetre(point));
    },
  };
}

function pitWith({ scenario }: EditorState, id: string | undefined): ScenarioPit | undefined {
  return scenario.pits?.find((pit) => pit.id === id);
}

function areaTool(label: string, key: string, noun: string, add: 'addGeology' | 'addParcel'): Tool {
  return {
    label,
    key,
    tab: 'ground',
    staysOnTab: true,
    sketch: {
      type: 'Polygon',
      noun,
      tooFew: 'An area needs at least 3 points.',
      finish: ({ ground }, corners) => ground[add](corners),
    },
    hint: AREA_TOOL.hint,
  };
}

function polygonOf(corners: Position[] | undefined): AreaGeometry | undefined {
  return corners && { type: 'Polygon', coordinates: [[...corners, corners[0]]] };
}
