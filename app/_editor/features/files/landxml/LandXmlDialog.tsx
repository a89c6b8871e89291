import type { ReactNode } from 'react';
import { Dialog } from '../../../../_ui/Dialog';
import { useJob } from '../../../../_ui/use-job';
import { startLandXmlWorker } from '../../../../_workers/start';
import styles from '../import/import.module.css';
import type { ImportProps } from '../import/importers';
import { AlignmentChoice } from './AlignmentChoice';

export function LandXmlDialog({ files, onClose }: ImportProps): ReactNode {
  const [file, ...others] = files;
  const { result, fault } = useJob((signal) =>
    startLandXmlWorker().callOnce((api) => api.read(file), signal),
  );
  return (
    <Dialog title={`Import ${file.name}`} closeLabel="Cancel" onClose={onClose}>
      <div className={styles.body}>
        {!result && !fault && <progress aria-label="Reading" />}
        {others.length > 0 && <p>LandXML is read one file at a time. Files left out: {others.length}.</p>}
        {fault && (
          <p role="alert">
            {file.name} cannot be imported. {fault} Nothing in the scenario has changed.
          </p>
        )}
        {result && <AlignmentChoice file={result} onDone={onClose} />}
      </div>
    </Dialog>
  );
}
