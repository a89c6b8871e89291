import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { changeRecord, removeRecords } from '@/lib/scenario/edits/record-edits';
import { IconButton } from '../../_ui/Button';
import { capitalised } from '../../_ui/format';
import { NameField } from '../../_ui/NameField';
import { useEditor } from '../context';
import { IfEditing } from './editing';
import styles from './panels.module.css';

/** `inFull` is the tooltip of a value that is rounded. */
export type Fact = readonly [label: string, value: string, inFull?: string];

/** One that is false or undefined is left out. */
export function Facts({
  facts,
  className = styles.facts,
}: {
  facts: readonly (Fact | false | undefined)[];
  className?: string;
}): ReactNode {
  return (
    <dl className={className}>
      {facts
        .filter((fact) => !!fact)
        .map(([label, value, inFull], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd title={inFull}>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function TableHead({ headings }: { headings: readonly string[] }): ReactNode {
  return (
    <thead>
      <tr>
        {headings.map((heading) => (
          <th key={heading}>{heading}</th>
        ))}
      </tr>
    </thead>
  );
}

interface RecordRowProps {
  name: string;
  note?: string;
  icon?: ReactNode;
  onClick(): void;
}

/** A record in a list, which a click opens. */
export function RecordRow({ name, note, icon, onClick }: RecordRowProps): ReactNode {
  return (
    <button className={styles.item} onClick={onClick}>
      {icon}
      <span className={styles.title}>{name}</span>
      {note && <span className={styles.muted}>{note}</span>}
    </button>
  );
}

interface RecordHeadingProps {
  list: 'routes' | 'zones' | 'sites' | 'networks' | 'references';
  record: { id: string; name: string };
  /** Such as "zone". */
  noun: string;
  /** Buttons before Delete. */
  children?: ReactNode;
}

/** The name of a record that is open, and what can be done with it. */
export function RecordHeading({ list, record: { id, name }, noun, children }: RecordHeadingProps): ReactNode {
  const { doc } = useEditor();
  const rename = (next: string): void => changeRecord(doc, list, id, { name: next });
  return (
    <>
      <NameField label={`${capitalised(noun)} name`} name={name} onRename={rename} />
      <IfEditing>
        {children}
        <IconButton
          icon={Trash2}
          label={`Delete the ${noun}`}
          onClick={() => removeRecords(doc, list, [id])}
        />
      </IfEditing>
    </>
  );
}
