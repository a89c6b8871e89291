import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { lastBranches } from '@/lib/editor/networks';
import { activeRoute, pointsOf, shownPoints } from '@/lib/editor/shown-line';
import { Minimap } from '../../../../_viewport';
import { useEditorState } from '../../../context';

/** The minimap, filled from the editor's state. */
export function ScenarioMap(): ReactNode {
  const relief = useEditorState((state) => state.relief);
  const peers = useEditorState((state) => state.peers);
  const routes = useEditorState((state) => state.scenario.routes);
  const chosen = useEditorState(activeRoute);
  const lines = useEditorState(
    useShallow((state) =>
      routes.map((route) =>
        route === chosen ? shownPoints(state) : pointsOf(state.runs[route.id]?.outcome?.result),
      ),
    ),
  );
  const branches = useEditorState(useShallow(lastBranches));
  return (
    <Minimap
      relief={relief}
      routes={[
        ...branches.map(({ points }, index) => ({ id: `branch ${index}`, points, isChosen: false })),
        ...routes
          .map((route, index) => ({ id: route.id, points: lines[index] ?? [], isChosen: route === chosen }))
          .sort((a, b) => Number(a.isChosen) - Number(b.isChosen)),
      ]}
      people={peers.flatMap(({ clientId, person, camera }) =>
        camera ? { ...person, id: clientId, pose: camera } : [],
      )}
    />
  );
}
