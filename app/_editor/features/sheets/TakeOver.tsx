import { CopyPlus, Lock, LockOpen, WandSparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { activeDesign, freshRoad, latestDraft, shownRank, shownRoad } from '@/lib/editor/shown-line';
import { unlockAlignment } from '@/lib/scenario/edits/design-edits';
import { Button } from '../../../_ui/Button';
import { formatNumber, formatSigned } from '../../../_ui/format';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import styles from './dock.module.css';
import { roadName } from './tables/figure-columns';

/** What can be done with the road on show: keep it or lock it, and once it is locked, refine it or let it go. */
export function TakeOver(): ReactNode {
  const editor = useEditor();
  const route = useEditorState(activeDesign);
  const road = useEditorState(freshRoad);
  const rank = useEditorState(shownRank);
  if (!route) return null;

  if (route.design.alignment) {
    return (
      <div className={styles.actions}>
        <Price currency={route.design.currency} />
        <IfEditing>
          <Refine />
          <Button icon={LockOpen} onClick={() => unlockAlignment(editor.doc, route.id)}>
            Unlock
          </Button>
        </IfEditing>
      </div>
    );
  }
  if (!road) return null;
  return (
    <div className={styles.actions}>
      {rank > 0 && (
        <>
          <p>
            <b>{roadName(rank)}</b> {formatNumber(road.cost)} {route.design.currency}
          </p>
          <IfEditing>
            <Button icon={CopyPlus} onClick={() => editor.routes.keepAlternative(route, road, rank)}>
              Keep as a route
            </Button>
          </IfEditing>
        </>
      )}
      <IfEditing>
        <Button icon={Lock} onClick={() => editor.line.lock()}>
          Lock and edit
        </Button>
      </IfEditing>
    </div>
  );
}

function Price({ currency }: { currency: string }): ReactNode {
  const road = useEditorState(shownRoad);
  const priceBefore = useEditorState((state) => latestDraft(state)?.priceBefore);
  if (!road) return null;
  const change = Math.round(road.cost - (priceBefore ?? road.cost));
  return (
    <p role="status" aria-label="Price of the line" data-broken={road.breaches.length > 0}>
      <b>
        {formatNumber(road.cost)} {currency}
      </b>{' '}
      {change !== 0 && <span title="Since before the last change">{formatSigned(change)}</span>}
    </p>
  );
}

function Refine(): ReactNode {
  const { line } = useEditor();
  const { isRunning, progress = 0, cancel } = useStore(line.refinement);
  return (
    <>
      {isRunning && <progress aria-label="Refinement" value={progress} />}
      <Button icon={isRunning ? undefined : WandSparkles} onClick={isRunning ? cancel : () => line.refine()}>
        {isRunning ? 'Cancel' : 'Refine from here'}
      </Button>
    </>
  );
}
