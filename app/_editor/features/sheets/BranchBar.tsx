import { CopyPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { inspectedBranch } from '@/lib/editor/inspected';
import { activeNetworkResult, rankedBranches } from '@/lib/editor/networks';
import type { ScenarioNetwork } from '@/lib/scenario/scenario';
import { Button } from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import styles from './dock.module.css';

/** Chooses the branch that a sheet is about. */
export function BranchBar({ network }: { network: ScenarioNetwork }): ReactNode {
  const { networks } = useEditor();
  const scenario = useEditorState((state) => state.scenario);
  const result = useEditorState(activeNetworkResult);
  const shown = useEditorState(inspectedBranch);
  if (!result || !shown) return null;
  const rows = rankedBranches(scenario, network, result);
  const rank = rows.findIndex(({ branch }) => branch === shown);
  return (
    <div className={styles.actions}>
      <select
        className={`${controls.select} ${styles.branch}`}
        aria-label="Branch"
        value={rank}
        onChange={({ target }) => networks.pickBranch(rows[Number(target.value)].branch)}
      >
        {rows.map(({ name }, index) => (
          <option key={index} value={index}>
            {name}
          </option>
        ))}
      </select>
      <IfEditing>
        <Button
          icon={CopyPlus}
          title="Copy this branch to a route, where it can be edited by hand"
          onClick={() => networks.keepAsRoute(network, shown, rows[rank].name)}
        >
          Keep as a route
        </Button>
      </IfEditing>
    </div>
  );
}
