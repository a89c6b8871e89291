import { WandSparkles } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { messageOf } from '@/lib/input-error';
import { meritOf } from '@/lib/road';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { Button } from '../../_ui/Button';
import { dismissFault, showNotice } from '../../_ui/Notice';
import { currentUnits } from '../../_ui/use-units';
import { useEditor } from '../context';
import { lockLine } from './line-actions';
import { freshRoad, settledAlignment } from './shown-line';

/** Optimises near the locked line, and locks what it finds. It stops when the component goes. */
export function Refine({ route }: { route: DesignRoute }): ReactNode {
  const editor = useEditor();
  const job = useRef<AbortController>(null);
  const [fraction, setFraction] = useState<number | null>(null);
  useEffect(() => () => job.current?.abort(), []);

  function stop(): void {
    job.current?.abort();
    setFraction(null);
  }

  async function refine(): Promise<void> {
    const line = settledAlignment(editor.state);
    const drawn = freshRoad(editor.state);
    if (!line) return;
    job.current = new AbortController();
    const { signal } = job.current;
    setFraction(0);
    dismissFault();
    try {
      const result = await editor.refine(route, line, signal, (progress) => {
        if (!signal.aborted) setFraction(progress.fraction);
      });
      if (signal.aborted) return;
      if (result.status !== 'ok') showNotice('fault', currentUnits().sentence(result.reason));
      else if (drawn?.breaches.length === 0 && meritOf(result.road) > meritOf(drawn) - 1) {
        showNotice('brief', 'Nothing cheaper was found near this line.');
      } else {
        editor.set({ selection: null });
        lockLine(editor, route.id, result.road.alignment, result.road, drawn?.cost);
      }
    } catch (error) {
      if (signal.aborted) return;
      showNotice('fault', currentUnits().sentence(messageOf(error)));
    }
    stop();
  }

  const isRunning = fraction !== null;
  return (
    <>
      {isRunning && <progress aria-label="Refinement" value={fraction} />}
      <Button
        icon={isRunning ? undefined : WandSparkles}
        onClick={() => (isRunning ? stop() : void refine())}
      >
        {isRunning ? 'Cancel' : 'Refine from here'}
      </Button>
    </>
  );
}
