import { useMemo, useState, type ReactNode } from 'react';
import type { EditorState } from '@/lib/editor/state';
import { waterWarnings, type Line, type WaterWarning } from '@/lib/road';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { DRAINAGE_NUMBERS, leastCatchmentOf } from '@/lib/scenario/records/drainage';
import { NumberField, useUnits, withUnitsBound } from '../../_ui';
import { useEditor, useEditorState } from '../context';
import { IfEditing, ScenarioFields } from './editing';
import { useLand } from './hooks';
import styles from './panels.module.css';

export function selectLeastCatchment({ scenario }: EditorState): number {
  return leastCatchmentOf(scenario);
}

/** Pass the same lines for as long as they hold. */
function useWaterWarnings(lines: readonly Line[]): WaterWarning[] {
  const land = useLand();
  const hydrology = useEditorState((state) => state.hydrology);
  const least = useEditorState(selectLeastCatchment);
  return useMemo(
    () => (hydrology ? waterWarnings(land, hydrology, lines, least) : []),
    [land, hydrology, lines, least],
  );
}

/** Each with what mends it. */
export function WaterWarnings({ lines }: { lines: readonly Line[] }): ReactNode {
  const units = useUnits();
  const { water } = useEditor();
  const [isAsked, setAsked] = useState(false);
  return useWaterWarnings(lines).map(({ message, lake }) => (
    <div key={message} className={styles.warning} role="note">
      <p>
        {withUnitsBound(units.sentence(message))}{' '}
        <IfEditing>
          {!(isAsked && !lake) && (
            <button className={styles.inText} onClick={() => (lake ? water.markLake(lake) : setAsked(true))}>
              {lake ? 'Mark it as water' : 'Give one'}
            </button>
          )}
        </IfEditing>
      </p>
      {isAsked && !lake && <RainfallField />}
    </div>
  ));
}

export function RainfallField(): ReactNode {
  const { doc } = useEditor();
  const rainfall = useEditorState((state) => state.scenario.rainfall);
  return (
    <ScenarioFields>
      <NumberField
        spec={DRAINAGE_NUMBERS.rainfall}
        value={rainfall}
        onChange={(typed) => changeScenario(doc, { rainfall: typed })}
        empty={{ label: 'none', onClear: () => changeScenario(doc, { rainfall: undefined }) }}
      />
    </ScenarioFields>
  );
}
