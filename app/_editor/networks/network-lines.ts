import { lineOfExisting, linesOfBranches } from '@/lib/landscape/network-lines';
import type { BuiltLine } from '@/lib/road';
import type { Network } from '@/lib/solvers';
import { existingRoads } from '@/lib/scenario/network-problem';
import { keepUnchanged } from '@/lib/scenario/keep-unchanged';
import { STARTING_SETTINGS } from '@/lib/scenario/records/route';
import type { ScenarioNetwork, ScenarioReference } from '@/lib/scenario/scenario';
import type { Editor } from '@/lib/editor/editor';
import { allReferences } from '../references/references';
import type { EditorState } from '@/lib/editor/state';

// The ground is built again only under a line that is a new object, so lines are kept for as long as they hold.
const ofResults = new WeakMap<Network, BuiltLine[]>();
const latest = new WeakMap<Editor, Map<string, BuiltLine[]>>();
const ofReferences = new WeakMap<ScenarioReference, BuiltLine | undefined>();
const ofReferenceLists = new WeakMap<readonly ScenarioReference[], BuiltLine[]>();

/** A network's last result, though it may be out of date. */
export function linesOfNetwork(editor: Editor, state: EditorState, network: ScenarioNetwork): BuiltLine[] {
  const result = state.networkRuns[network.id]?.outcome?.result;
  if (!result) return [];
  const known = ofResults.get(result);
  if (known) return known;
  const byId = latest.get(editor) ?? new Map<string, BuiltLine[]>();
  const earlier = new Map(byId.get(network.id)?.map((line) => [endsOf(line), line]));
  const { standard } = network.design ?? STARTING_SETTINGS.design;
  const lines = linesOfBranches(result, editor.land, standard).map((line) =>
    keepUnchanged(earlier.get(endsOf(line)), line),
  );
  ofResults.set(result, lines);
  latest.set(editor, byId.set(network.id, lines));
  return lines;
}

function endsOf({ points }: BuiltLine): string {
  return JSON.stringify([points[0], points.at(-1)]);
}

export function existingLines(editor: Editor, state: EditorState): BuiltLine[] {
  const references = allReferences(state);
  const lines =
    ofReferenceLists.get(references) ??
    existingRoads({ references }).flatMap((road, index) => {
      if (!ofReferences.has(road))
        ofReferences.set(road, lineOfExisting(editor.landscape.field, road.coordinates, index));
      return ofReferences.get(road) ?? [];
    });
  ofReferenceLists.set(references, lines);
  return lines;
}
