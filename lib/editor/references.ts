import type { Point } from '../geometry/point';
import { createJobStore } from '../jobs/job-state';
import { pointsAt } from '../land';
import { addRecord, removeRecords } from '../scenario/edits/record-edits';
import { addLike } from '../scenario/edits/route-edits';
import { endsToFit, fitInWords, fittedRoute } from '../scenario/existing-roads';
import { freshName } from '../scenario/records/name';
import type { Reference } from '../scenario/records/reference';
import { newRoute } from '../scenario/records/route';
import type { ScenarioReference } from '../scenario/scenario';
import type { FittedLine } from '../solvers';
import type { Editor } from './editor';
import { activeDesign } from './shown-line';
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
  /** Its progress is the share that is done. */
  readonly fitting = createJobStore<FittedLine, number>();

  constructor(editor: Editor) {
    super(editor);
    editor.onClose(() => this.fitting.getState().cancel());
  }

  compareWith(comparedReferenceId: string | undefined): void {
    this.set({ comparedReferenceId });
    this.editor.panels.show('land');
  }

  /** Adds a route that is locked to the line, under the chosen route's rules and rates. */
  fit(reference: Reference, tolerance: number, as: 'existing' | 'route'): void {
    const { editor } = this;
    const { jobs, notices, units } = editor.host;
    const model = activeDesign(this.state);
    const request = { line: pointsOfReference(reference), tolerance, between: endsToFit(model) };
    const onResult = (fitted: FittedLine): void => {
      const { design } = model ?? newRoute('', units().id);
      const route = fittedRoute(reference.name, fitted.alignment, design, as === 'existing');
      editor.routes.open(addLike(editor.doc, 'routes', route, model?.id));
      notices.show('note', units().sentence(fitInWords(fitted)));
    };
    this.fitting
      .getState()
      .start(
        (signal, onProgress) =>
          jobs.search.fit({ land: { field: editor.landscape.field }, ...request }, { signal, onProgress }),
        { onResult, onFault: (error) => editor.showFault(error) },
      );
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
  return pointsAt(coordinates);
}
