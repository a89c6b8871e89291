import { useMemo, useState, type ReactNode } from 'react';
import type { Found, Inspection } from '@/lib/background/feature-jobs';
import type { FeatureChoices } from '@/lib/formats/features/feature';
import { layoutOf } from '@/lib/terrain/terrain';
import { Dialog, Disclosure, Fault, SelectField, useJob } from '../../../../_ui';
import { jobs } from '../../../../_workers/jobs';
import { useEditor } from '../../../context';
import { ChoiceFields } from './ChoiceFields';
import { GroupPlans } from './GroupPlans';
import styles from './import.module.css';
import type { ImportProps } from './importers';

/** Shows what vector files hold, asks what they leave open, and lets the user say what each group becomes. */
export function FeaturesDialog({ files, onClose }: ImportProps): ReactNode {
  const [choices, setChoices] = useState<FeatureChoices>({});
  const { landscape } = useEditor();
  const source = useMemo(
    () => ({ files, layout: layoutOf(landscape), choices }),
    [files, landscape, choices],
  );
  const { isRunning, progress, result, fault } = useJob<Inspection, number>(
    (signal, onProgress) => jobs.files.inspectFeatures({ kept: source }, { signal, onProgress }),
    [source],
  );
  const question = result?.question;
  // Kept while the file is read again, so that no field or button vanishes under the hand.
  const [found, setFound] = useState<Found>();
  if (!isRunning && found !== result?.found) setFound(result?.found);
  const [columns, setColumns] = useState<string[]>([]);
  if (question?.topic === 'columns' && question.columns !== columns) setColumns(question.columns);
  const [attributes, setAttributes] = useState<string[]>([]);
  if (found && found.attributes !== attributes) setAttributes(found.attributes);

  const { name } = files.find((file) => /\.shp$/i.test(file.name)) ?? files[0];
  const title = `Import ${name}${files.length > 1 ? ` and ${files.length - 1} more` : ''}`;
  const fields = { choices, columns, onChange: setChoices };
  const problem = question?.message ?? fault;
  return (
    <Dialog title={title} closeLabel="Cancel" onClose={onClose}>
      <div className={styles.body}>
        {isRunning && <progress aria-label="Reading" value={progress ?? 0} />}
        <Fault>{problem}</Fault>
        {question && <ChoiceFields {...fields} topic={question.topic} />}
        {found && (
          <ul className="muted">
            {[`Read as ${found.sources.join(', ')}.`, ...found.remarks].map((remark) => (
              <li key={remark}>{remark}</li>
            ))}
          </ul>
        )}
        {Object.keys(choices).length > 0 || !fault ? (
          <Disclosure title="How it is read">
            <ChoiceFields {...fields} except={question?.topic} />
          </Disclosure>
        ) : (
          <p>Nothing in the scenario has changed.</p>
        )}
        {attributes.length > 0 && (
          <SelectField<string>
            label="Names from"
            options={{
              '': 'As the file says',
              ...Object.fromEntries(attributes.map((each) => [each, each])),
            }}
            value={choices.name ?? ''}
            onChange={(name) => setChoices({ ...choices, name: name || undefined })}
          />
        )}
        {found && (
          <GroupPlans
            source={source}
            found={found}
            isCurrent={!isRunning}
            title={name.replace(/\.\w+$/, '')}
            onDone={onClose}
          />
        )}
      </div>
    </Dialog>
  );
}
