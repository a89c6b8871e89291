import type { ReactNode } from 'react';
import type { AlgorithmRuns } from '@/lib/editor/routes';
import { ALGORITHM_LABELS } from '@/lib/scenario/records/trace-settings';
import type { TraceRoute } from '@/lib/scenario/scenario';
import { ALGORITHMS } from '@/lib/solvers';
import controls from '../../../_ui/controls.module.css';
import { Dialog, Fault, formatNumber, useJob, useUnits } from '../../../_ui';
import { useEditor } from '../../context';
import { TableHead } from '../../parts/lists';

export function AlgorithmComparison({ route, onClose }: { route: TraceRoute; onClose(): void }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const { result, progress, fault } = useJob<AlgorithmRuns, AlgorithmRuns>((signal, onProgress) =>
    editor.routes.compareAlgorithms(route, { signal, onProgress }),
  );

  return (
    <Dialog title="Compare the algorithms" onClose={onClose}>
      <p className="muted">
        A* and Dijkstra both find the least cost. Greedy heads for the goal, and may miss it.
      </p>
      <table className={controls.table}>
        <TableHead headings={['Algorithm', 'Cost', 'Time', 'States expanded']} />
        <tbody>
          {ALGORITHMS.map((algorithm) => {
            const trace = (result ?? progress)?.[algorithm] ?? 0;
            return (
              <tr key={algorithm}>
                <th scope="row">{ALGORITHM_LABELS[algorithm]}</th>
                {typeof trace === 'object' ? (
                  <>
                    <td>{trace.result.status === 'ok' ? formatNumber(trace.result.cost, 1) : 'no route'}</td>
                    <td>{formatNumber(trace.seconds, 2)} s</td>
                    <td>{formatNumber(trace.result.expanded)}</td>
                  </>
                ) : (
                  <td colSpan={3}>
                    {!fault && <progress aria-label={ALGORITHM_LABELS[algorithm]} value={trace} />}
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      {fault && <Fault>{units.sentence(fault)}</Fault>}
    </Dialog>
  );
}
