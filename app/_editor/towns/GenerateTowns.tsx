import { Castle } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { TOWN_OPTIONS } from '@/lib/scenario/records/settlement';
import { Button } from '../../_ui/Button';
import { CheckField } from '../../_ui/choices';
import { Disclosure } from '../../_ui/Disclosure';
import { NumberFields } from '../../_ui/NumberField';
import { useEditor } from '../context';
import panels from '../panels/panels.module.css';
import { addTowns } from './town-actions';
import { useTownJob } from './town-jobs';
import { TownProgress } from './TownProgress';

export function GenerateTowns(): ReactNode {
  const editor = useEditor();
  const job = useTownJob();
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
      {job && !job.order ? (
        <TownProgress job={job} />
      ) : (
        <div className={panels.row}>
          <Button
            icon={Castle}
            disabled={job !== undefined}
            onClick={() => addTowns(editor, options, withHighways)}
          >
            Generate towns
          </Button>
        </div>
      )}
    </Disclosure>
  );
}
