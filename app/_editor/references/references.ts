import type { Point } from '@/lib/geometry/point';
import type { Reference } from '@/lib/scenario/records/reference';
import type { ScenarioReference } from '@/lib/scenario/scenario';
import type { EditorState } from '@/lib/editor/state';

const NO_REFERENCES: readonly ScenarioReference[] = [];

export const REFERENCE_COLOURS = { line: '#fdf3d0', edge: '#1d2126' };

export function allReferences({ scenario }: EditorState): readonly ScenarioReference[] {
  return scenario.references ?? NO_REFERENCES;
}

export function comparedReference(state: EditorState): ScenarioReference | undefined {
  return allReferences(state).find(({ id }) => id === state.comparedReferenceId);
}

export function pointsOfReference({ coordinates }: Reference): Point[] {
  return coordinates.map(([x, y]) => ({ x, y }));
}
