import { plainNumber } from '@/lib/formats/plain-number';
import { InputError } from '@/lib/input-error';
import { rangeFault, type NumberSpec } from '@/lib/scenario/number-spec';
import { STORED_UNITS, SYSTEM_IDS, UnitSystem } from '@/lib/scenario/units';

const SYSTEMS = SYSTEM_IDS.map((id) => new UnitSystem(id));

/**
 * Reads a number as people type it: with a decimal point or comma, spaces between thousands, and its unit in
 * either system. Without a unit it is in `shown`. Returns the value to store.
 */
export function parseTypedNumber(text: string, spec: NumberSpec, shown = STORED_UNITS): number {
  const { unit, min, max } = spec;
  const typed = text.trim();
  const named = [shown, ...SYSTEMS].find((each) => typed.endsWith(each.symbol(unit)));
  const system = named ?? shown;
  const value = readNumber(named ? typed.slice(0, typed.length - named.symbol(unit).length) : typed);
  const stored = system.toStored(value, unit);
  // A converted limit is shown rounded. Typed as it is shown, it means the limit itself.
  const limit = [min, max].find((each) => system.setting(each, unit) === value);
  if (limit !== undefined) return limit;
  if (stored >= min && stored <= max && (!spec.whole || Number.isInteger(stored))) return stored;
  throw new InputError(`${spec.label} ${rangeFault(spec, system)}.`);
}

/** NaN for what is no number. */
function readNumber(text: string): number {
  // An apostrophe parts Swiss thousands, but 5'6 is not 56.
  const compact = text.replace(/\s|'(?=\d{3})/g, '').replace('−', '-');
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(compact)) {
    throw new InputError(
      `${compact} could mean ${compact.replace(',', '')} or ${compact.replace(',', '.')}. Type one of those.`,
    );
  }
  return plainNumber(withDecimalPoint(compact));
}

function withDecimalPoint(text: string): string {
  if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) return text.replaceAll(',', '');
  if (/^-?[1-9]\d{0,2}(\.\d{3})+(\.\d{3}|,\d*)$/.test(text))
    return text.replaceAll('.', '').replace(',', '.');
  return text;
}
