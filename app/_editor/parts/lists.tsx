import { Trash2 } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { changeRecord, removeRecords } from '@/lib/scenario/edits/record-edits';
import { capitalised, IconButton, NameField } from '../../_ui';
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

export function Swatch({ colour }: { colour: string }): ReactNode {
  return <span className={styles.swatch} style={{ background: colour }} />;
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
      {note && <span className="muted">{note}</span>}
    </button>
  );
}

interface OpenRecordProps {
  list:
    'routes' | 'zones' | 'sites' | 'networks' | 'references' | 'geology' | 'parcels' | 'pits' | 'materials';
  record: { id: string; name: string };
  /** Such as "zone". */
  noun: string;
  /** A checkbox before the name. */
  tick?: ReactNode;
  /** An editor's buttons, before Delete. */
  actions?: ReactNode;
  closeButton?: ReactNode;
  /** In place of the plain edits. They may throw an InputError. */
  onRename?(name: string): void;
  onDelete?(): void;
  ref?: Ref<HTMLDivElement>;
  /** Its details. */
  children?: ReactNode;
}

/** A record in a list that is open: its name, what can be done with it, and its details. */
export function OpenRecord(props: OpenRecordProps): ReactNode {
  const { list, record, noun, tick, actions, closeButton, ref, children } = props;
  const editor = useEditor();
  const {
    onRename = (name) => changeRecord(editor.doc, list, record.id, { name }),
    onDelete = () => removeRecords(editor.doc, list, [record.id]),
  } = props;
  const rename = (name: string): void => editor.attempt(() => onRename(name));
  const remove = (): void => editor.attempt(onDelete);
  return (
    <div ref={ref} className={styles.opened}>
      <div className={styles.item}>
        {tick}
        <NameField label={`${capitalised(noun)} name`} name={record.name} onRename={rename} />
        <IfEditing>
          {actions}
          <IconButton icon={Trash2} label={`Delete the ${noun}`} onClick={remove} />
        </IfEditing>
        {closeButton}
      </div>
      {children && <div className={styles.details}>{children}</div>}
    </div>
  );
}
