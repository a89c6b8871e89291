import type { ReactNode } from 'react';
import { Dialog, Fault, useJob } from '../../../../_ui';
import styles from './import.module.css';
import type { ImportProps } from './importers';

interface OneFileDialogProps<Read> extends ImportProps {
  /** In the plural, as a sentence begins. */
  noun: string;
  read(file: File, signal: AbortSignal): Promise<Read>;
  children(read: Read): ReactNode;
}

/** Reads the first file, and shows it or says why it cannot be read. */
export function OneFileDialog<Read>({
  files: [file, ...others],
  onClose,
  noun,
  read,
  children,
}: OneFileDialogProps<Read>): ReactNode {
  const { result, fault } = useJob((signal) => read(file, signal));
  return (
    <Dialog title={`Import ${file.name}`} closeLabel="Cancel" onClose={onClose}>
      <div className={styles.body}>
        {others.length > 0 && (
          <p>
            {noun} are read one file at a time. Files left out: {others.length}.
          </p>
        )}
        {fault && (
          <Fault>
            {file.name} cannot be imported. {fault} Nothing in the scenario has changed.
          </Fault>
        )}
        {result && children(result)}
      </div>
    </Dialog>
  );
}
