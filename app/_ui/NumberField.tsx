import { use, useId, type ReactNode } from 'react';
import type { NumberSpec } from '@/lib/scenario/number-spec';
import styles from './controls.module.css';
import { ReadOnly } from './read-only';
import { parseTypedNumber } from './typed-number';
import { useDraft } from './use-draft';

interface NumberFieldProps {
  spec: NumberSpec;
  value: number | undefined;
  onChange(value: number): void;
  /** Where the field may be left empty: what that means, and what to do then. */
  empty?: { label: string; onClear(): void };
  /** For a number that is written in its own way. It throws an InputError. */
  parse?(text: string, spec: NumberSpec): number;
}

export function NumberField({
  spec,
  value,
  onChange,
  empty,
  parse = parseTypedNumber,
}: NumberFieldProps): ReactNode {
  const id = useId();
  const draft = useDraft(value === undefined ? '' : String(value), (text) => {
    if (empty && text.trim() === '') empty.onClear();
    else onChange(parse(text, spec));
  });
  const remark = draft.fault ?? spec.help;
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{spec.label}</label>
      <span className={styles.box}>
        <input
          id={id}
          inputMode={spec.min < 0 ? 'text' : 'decimal'}
          autoComplete="off"
          readOnly={use(ReadOnly)}
          value={draft.value}
          placeholder={empty?.label}
          aria-invalid={draft.fault !== null}
          aria-describedby={remark && `${id}-remark`}
          onChange={(event) => draft.type(event.target.value)}
          onBlur={draft.commit}
          onKeyDown={draft.onKeyDown}
        />
        {(draft.value !== '' || !empty) && spec.unit}
      </span>
      {remark && (
        <p
          id={`${id}-remark`}
          className={draft.fault ? styles.fault : styles.help}
          role={draft.fault ? 'alert' : undefined}
        >
          {remark}
        </p>
      )}
    </div>
  );
}

interface NumberFieldsProps<Key extends string> {
  specs: Record<Key, NumberSpec>;
  keys: readonly NoInfer<Key>[];
  values: Record<NoInfer<Key>, number>;
  onChange(change: Partial<Record<NoInfer<Key>, number>>): void;
}

export function NumberFields<Key extends string>({
  specs,
  keys,
  values,
  onChange,
}: NumberFieldsProps<Key>): ReactNode {
  return keys.map((key) => (
    <NumberField
      key={key}
      spec={specs[key]}
      value={values[key]}
      onChange={(value) => onChange({ [key]: value } as Partial<Record<Key, number>>)}
    />
  ));
}

interface OptionalNumberFieldsProps<Key extends string> extends Omit<NumberFieldsProps<Key>, 'values'> {
  values: Partial<Record<NoInfer<Key>, number>>;
  /** What each field shows while it is empty. */
  whenEmpty: Record<NoInfer<Key>, string>;
}

/** Emptying a field changes its value to undefined. */
export function OptionalNumberFields<Key extends string>({
  specs,
  keys,
  values,
  whenEmpty,
  onChange,
}: OptionalNumberFieldsProps<Key>): ReactNode {
  return keys.map((key) => {
    const change = (value?: number): void => onChange({ [key]: value } as Partial<Record<Key, number>>);
    return (
      <NumberField
        key={key}
        spec={specs[key]}
        value={values[key]}
        onChange={change}
        empty={{ label: whenEmpty[key], onClear: change }}
      />
    );
  });
}
