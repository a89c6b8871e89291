import type { ReactNode } from 'react';
import { allows, type Trait, type TraitValue } from '@/lib/towns/character/trait-graph';
import { TRAITS } from '@/lib/towns/character/traits';
import { SelectField } from '../../../_ui/choices';
import { NumberField } from '../../../_ui/NumberField';

interface TraitFieldProps {
  trait: Trait;
  /** As the town was built. */
  value?: TraitValue;
  override?: TraitValue;
  /** Undefined hands the value back to its rule. */
  onChange(override?: TraitValue): void;
}

export function TraitField({ trait, value, override, onChange }: TraitFieldProps): ReactNode {
  const isSet = allows(trait, override);
  const help = isSet
    ? `Set by hand. ${trait.options ? 'Choose Auto' : 'Empty it'} to derive it again.`
    : originOf(trait);
  if (trait.options) {
    const derived = !isSet && allows(trait, value) ? `${trait.options[value]} (auto)` : 'Auto';
    return (
      <SelectField
        label={trait.label}
        options={{ '': derived, ...trait.options } as Record<string, string>}
        value={isSet ? String(override) : ''}
        help={help}
        onChange={(option) => onChange(option || undefined)}
      />
    );
  }
  return (
    <NumberField
      spec={{ ...trait, whole: true, help }}
      value={isSet ? Number(override) : typeof value === 'number' ? value : undefined}
      onChange={onChange}
      empty={{ label: 'auto', onClear: () => onChange(undefined) }}
    />
  );
}

function originOf({ needs }: Trait): string | undefined {
  const labels = TRAITS.traits
    .filter(({ key }) => needs.includes(key))
    .map(({ label }) => label.toLowerCase());
  return labels.length > 0 ? `From ${new Intl.ListFormat('en-GB').format(labels)}.` : undefined;
}
