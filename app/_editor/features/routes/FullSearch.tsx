import type { ReactNode } from 'react';
import { worksCost } from '@/lib/cost';
import { offeredRoad } from '@/lib/editor/mending';
import { roadOf } from '@/lib/editor/shown-line';
import type { Road } from '@/lib/road';
import { objectiveBeyondWorks, type DesignSettings } from '@/lib/scenario/records/design-settings';
import type { Route } from '@/lib/scenario/scenario';
import { Button, formatRoundPrice } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { SearchStatus } from '../../parts/SearchStatus';

const GAINS = {
  wholeLife: 'has a lower whole-life cost',
  fuel: 'takes less fuel',
  carbon: 'emits less carbon',
};

/** The search from nothing that follows a mended road, and what it has to offer. */
export function FullSearch({ route }: { route: Route }): ReactNode {
  const { routes } = useEditor();
  // During a drag, its saving would not be on the price that is shown.
  const run = useEditorState((state) =>
    state.canEdit && !state.preview ? state.fullSearches[route.id] : undefined,
  );
  const offered = useEditorState((state) => offeredRoad(state, route));
  const mended = useEditorState((state) => roadOf(state.runs[route.id]?.outcome?.result));
  if (!route.design || !mended || !run) return null;
  return (
    <SearchStatus kind="fullSearches" id={route.id} run={run} activity="Full search">
      {run.phase === 'done' && (
        <p role="status">
          {offered ? (
            <b>A full search found a road that {gainOf(offered, mended, route.design)}.</b>
          ) : (
            'A full search found none better.'
          )}
        </p>
      )}
      {offered && <Button onClick={() => routes.searchAfresh(route.id)}>Use it</Button>}
    </SearchStatus>
  );
}

function gainOf(offered: Road, mended: Road, design: DesignSettings): string {
  const objective = objectiveBeyondWorks(design);
  if (objective) return GAINS[objective];
  const saving = worksCost(mended) - worksCost(offered);
  // The search may also weigh what is no part of the works, such as length, or nearness to people.
  return saving > 0 ? `costs ${formatRoundPrice(saving, design.currency)} less` : 'suits your weights better';
}
