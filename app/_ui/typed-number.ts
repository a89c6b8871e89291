import { InputError } from '@/lib/input-error';
import { numberSchema, type NumberSpec } from '@/lib/scenario/number-spec';

/** Reads a number as people type it: with a decimal point or comma, spaces between thousands, and its unit. */
export function parseTypedNumber(text: string, spec: NumberSpec): number {
  const typed = text.trim();
  const bare = spec.unit && typed.endsWith(spec.unit) ? typed.slice(0, -spec.unit.length) : typed;
  const compact = bare.replace(/[\s']/g, '').replace('−', '-');
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(compact)) {
    throw new InputError(
      `${compact} could mean ${compact.replace(',', '')} or ${compact.replace(',', '.')}. Type one of those.`,
    );
  }
  const plain = withDecimalPoint(compact);
  const parsed = numberSchema(spec).safeParse(
    /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN,
  );
  if (!parsed.success) throw new InputError(`${spec.label} ${parsed.error.issues[0].message}.`);
  return parsed.data;
}

function withDecimalPoint(text: string): string {
  if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text)) return text.replaceAll(',', '');
  if (/^-?[1-9]\d{0,2}(\.\d{3})+(\.\d{3}|,\d*)$/.test(text))
    return text.replaceAll('.', '').replace(',', '.');
  return text.replace(',', '.');
}
