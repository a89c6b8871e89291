import type { ReactNode } from 'react';
import { worksCost } from '@/lib/cost';
import { offeredRoad } from '@/lib/editor/mending';
import { roadOf } from '@/lib/editor/shown-line';
import { OBJECTIVE_LABELS, objectiveBeyondWorks } from '@/lib/scenario/records/design-settings';
import type { Route } from '@/lib/scenario/scenario';
import { Button, formatRoundPrice } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import styles from '../../parts/panels.module.css';

/** The search from nothing that follows a mended road, and what it has to offer. */
export function FullSearch({ route }: { route: Route }): ReactNode {
  const { routes } = useEditor();
  const phase = useEditorState((state) => state.canEdit && state.fullSearches[route.id]?.phase);
  const offered = useEditorState((state) => offeredRoad(state, route));
  const mended = useEditorState((state) => roadOf(state.runs[route.id]?.outcome?.result));
  if (!route.design || !mended || (phase !== 'searching' && phase !== 'done')) return null;

  const objective = objectiveBeyondWorks(route.design);
  const saving = offered && formatRoundPrice(worksCost(mended) - worksCost(offered), route.design.currency);
  const gain = objective
    ? `with less ${OBJECTIVE_LABELS[objective].toLowerCase()}`
    : `that costs ${saving} less`;
  return (
    <div className={styles.status} role="status">
      {offered ? (
        <>
          <p>
            <b>
              A full search found a road{' '}
              {objective || worksCost(offered) < worksCost(mended) ? gain : 'that suits people better'}.
            </b>
          </p>
          <Button onClick={() => routes.searchAfresh(route.id)}>Use it</Button>
        </>
      ) : (
        <p className="muted">
          {phase === 'done' ? 'A full search found none better.' : 'Looking for a better road…'}
        </p>
      )}
    </div>
  );
}
