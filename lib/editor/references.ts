import type { Point } from '../geometry/point';
import { addRecord, removeRecords } from '../scenario/edits/record-edits';
import { freshName } from '../scenario/records/name';
import type { Reference } from '../scenario/records/reference';
import type { ScenarioReference } from '../scenario/scenario';
import { EditorPart, idsOf, type EditorState } from './state';
import type { Tool } from './tool-state';

const NO_REFERENCES: readonly ScenarioReference[] = [];

export interface ReferencesState {
  /** The reference line that the chosen route is compared with. */
  comparedReferenceId: string | undefined;
}

export const ROAD_TOOL: Tool = {
  label: 'Draw an existing road',
  key: 'X',
  tab: 'sites',
  staysOnTab: true,
  sketch: {
    type: 'LineString',
    noun: 'road',
    tooFew: 'A road needs at least 2 points.',
    finish({ doc, state }, coordinates) {
      const name = freshName('Road', allReferences(state));
      addRecord(doc, 'references', { name, coordinates, existing: true });
    },
  },
  hint: (_, click) => `${click} along the road`,
};

/** Lines that were imported or drawn, among them the existing roads. */
export class References extends EditorPart {
  private readonly set = this.editor.claim<ReferencesState>({ comparedReferenceId: undefined });

  compareWith(comparedReferenceId: string | undefined): void {
    this.set({ comparedReferenceId });
    this.editor.panels.show('land');
  }

  deleteAll(): void {
    removeRecords(this.editor.doc, 'references', idsOf(allReferences(this.state)));
  }
}

export function allReferences({ scenario }: EditorState): readonly ScenarioReference[] {
  return scenario.references ?? NO_REFERENCES;
}

export function comparedReference(state: EditorState): ScenarioReference | undefined {
  return allReferences(state).find(({ id }) => id === state.comparedReferenceId);
}

export function pointsOfReference({ coordinates }: Reference): Point[] {
  return coordinates.map(([x, y]) => ({ x, y }));
}
