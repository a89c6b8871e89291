import { proxy } from 'comlink';
import { useState, type ReactNode } from 'react';
import type { SearchProgress } from '@/lib/solve/route-runner';
import { ALGORITHMS, type Algorithm } from '@/lib/solvers';
import { ALGORITHM_LABELS } from '@/lib/scenario/records/trace-settings';
import type { TraceRoute } from '@/lib/scenario/scenario';
import type { TimedTrace } from '@/workers/route.worker';
import controls from '../../_ui/controls.module.css';
import { Dialog } from '../../_ui/Dialog';
import { formatNumber } from '../../_ui/format';
import { useJob } from '../../_ui/use-job';
import { useUnits } from '../../_ui/use-units';
import { useEditor } from '../context';
import styles from './panels.module.css';

/** Dijkstra can take far longer than the others, so it goes last. */
const RUNNING_ORDER: Algorithm[] = ['astar', 'greedy', 'dijkstra'];

/** Runs each algorithm on the route, one after another so that their times compare. */
export function AlgorithmComparison({ route, onClose }: { route: TraceRoute; onClose(): void }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const [traces, setTraces] = useState<Partial<Record<Algorithm, TimedTrace>>>({});
  const [running, setRunning] = useState<{ algorithm: Algorithm; fraction: number }>();
  const { fault } = useJob(async (signal) => {
    for (const algorithm of RUNNING_ORDER) {
      const request = { waypoints: route.waypoints, settings: { ...route.trace, algorithm } };
      const report = ({ fraction }: SearchProgress): void => setRunning({ algorithm, fraction });
      report({ fraction: 0 });
      const trace = await editor.runSolver((worker) => worker.trace(request, proxy(report)), signal);
      setTraces((before) => ({ ...before, [algorithm]: trace }));
    }
  });

  return (
    <Dialog title="Compare the algorithms" onClose={onClose}>
      <p className={styles.muted}>
        A* and Dijkstra both find the least cost. Greedy heads for the goal, and may miss it.
      </p>
      <table className={controls.table}>
        <thead>
          <tr>
            {['Algorithm', 'Cost', 'Time', 'States expanded'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ALGORITHMS.map((algorithm) => {
            const trace = traces[algorithm];
            return (
              <tr key={algorithm}>
                <th scope="row">{ALGORITHM_LABELS[algorithm]}</th>
                {trace ? (
                  <>
                    <td>{trace.result.status === 'ok' ? formatNumber(trace.result.cost, 1) : 'no route'}</td>
                    <td>{formatNumber(trace.seconds, 2)} s</td>
                    <td>{formatNumber(trace.result.expanded)}</td>
                  </>
                ) : (
                  <td colSpan={3}>
                    {!fault && (
                      <progress
                        aria-label={ALGORITHM_LABELS[algorithm]}
                        value={running?.algorithm === algorithm ? running.fraction : 0}
                      />
                    )}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {fault && (
        <p className={styles.fault} role="alert">
          {units.sentence(fault)}
        </p>
      )}
    </Dialog>
  );
}
