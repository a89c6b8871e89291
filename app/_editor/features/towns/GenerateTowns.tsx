import { Castle } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { TOWN_OPTIONS } from '@/lib/scenario/records/settlement';
import { Button } from '../../../_ui/Button';
import { CheckField } from '../../../_ui/choices';
import { Disclosure } from '../../../_ui/Disclosure';
import { NumberFields } from '../../../_ui/NumberField';
import { Working } from '../../../_ui/Working';
import { useEditor, useEditorState } from '../../context';
import panels from '../../parts/panels.module.css';

export function GenerateTowns(): ReactNode {
  const { towns } = useEditor();
  const { isRunning, progress = 0, cancel } = useStore(towns.job);
  const isBuildingOne = useEditorState((state) => state.townInProgress !== undefined);
  const [options, setOptions] = useState({ count: 4, seed: 1 });
  const [withHighways, setHighways] = useState(true);
  return (
    <Disclosure title="Made-up towns">
      <p className={panels.muted}>Towns with streets and houses, near water, resources and flat land.</p>
      <NumberFields
        specs={TOWN_OPTIONS}
        keys={['count', 'seed']}
        values={options}
        onChange={(change) => setOptions({ ...options, ...change })}
      />
      <CheckField label="Join them by highways" checked={withHighways} onChange={setHighways} />
      {isRunning && !isBuildingOne ? (
        <Working label="Building" share={progress} onCancel={cancel} />
      ) : (
        <div className={panels.row}>
          <Button icon={Castle} disabled={isRunning} onClick={() => towns.generate(options, withHighways)}>
            Generate towns
          </Button>
        </div>
      )}
    </Disclosure>
  );
}
