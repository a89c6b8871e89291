import type { ReactNode } from 'react';
import { keysOf, type NumberSpec } from '@/lib/scenario/number-spec';
import { DraftField } from './TextField';
import { parseTypedNumber } from './typed-number';
import type { Units } from './units';
import { useDraft } from './use-draft';
import { useUnits } from './use-units';

interface NumberFieldProps {
  spec: NumberSpec;
  value: number | undefined;
  onChange(value: number): void;
  /** Where the field may be left empty: what that means, in words or as a stored value, and what to do then. */
  empty?: { label: string | number; onClear(): void };
  /** For a value that was measured and not set. */
  decimals?: number;
  /** Where there is no room for the line of help, it is a tooltip. */
  isCompact?: boolean;
  /** For a number that is written in its own way. It throws an InputError. */
  parse?(text: string, spec: NumberSpec, units: Units): number;
}

/** Takes and gives the stored value, and shows it in this browser's units. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const units = useUnits();
  // A refused text must not stay to be read in another unit.
  return <FieldInUnits key={units.id} units={units} {...props} />;
}

function FieldInUnits({
  spec,
  value,
  onChange,
  empty,
  decimals,
  isCompact,
  parse = parseTypedNumber,
  units,
}: NumberFieldProps & { units: Units }): ReactNode {
  const { unit } = spec;
  const textOf = (stored: number): string =>
    String(
      decimals === undefined
        ? units.setting(stored, unit)
        : Number(units.toShown(stored, unit).toFixed(decimals)),
    );
  const draft = useDraft(value === undefined ? '' : textOf(value), (text) => {
    if (empty && text.trim() === '') empty.onClear();
    // What is shown may be rounded, and typing it again must not move the value.
    else if (value !== undefined && text.trim() === textOf(value)) onChange(value);
    else onChange(parse(text, spec, units));
  });
  const help = spec.help && units.sentence(spec.help);
  return (
    <DraftField
      label={spec.label}
      draft={draft}
      help={isCompact ? undefined : help}
      title={isCompact ? help : undefined}
      suffix={(draft.value !== '' || !empty) && units.symbol(unit)}
      inputMode={spec.min < 0 ? 'text' : 'decimal'}
      placeholder={typeof empty?.label === 'number' ? units.settingText(empty.label, unit) : empty?.label}
    />
  );
}

interface NumberFieldsProps<Key extends string> {
  specs: Record<Key, NumberSpec>;
  /** Those that are shown, where that is not all of them. */
  keys?: readonly NoInfer<Key>[];
  values: Partial<Record<NoInfer<Key>, number>>;
  /** The fields that may be emptied, which makes their values undefined, and what each shows then. */
  whenEmpty?: Partial<Record<NoInfer<Key>, string | number>>;
  onChange(change: Partial<Record<NoInfer<Key>, number>>): void;
}

export function NumberFields<Key extends string>(props: NumberFieldsProps<Key>): ReactNode {
  const { specs, keys = keysOf(specs), values, whenEmpty, onChange } = props;
  return keys.map((key) => {
    const change = (value?: number): void => onChange({ [key]: value } as Partial<Record<Key, number>>);
    const label = whenEmpty?.[key];
    const empty = label === undefined ? undefined : { label, onClear: change };
    return <NumberField key={key} spec={specs[key]} value={values[key]} onChange={change} empty={empty} />;
  });
}
