import type { Unit, UnitSystem } from '@/lib/scenario/units';

const NUMBER = String.raw`\d+(?:\.\d+)?(?:e[+-]\d+)?`;
const AMOUNT = new RegExp(String.raw`(?<![\w.])(${NUMBER}) (km/h|m/%|km²|m²|m³|km|ha|m)(?![\w/²³])`, 'g');
/** Stored results give a K value and its limit with no unit. */
const K_VALUES = new RegExp(`(K = )(${NUMBER})(, and the least allowed is )(${NUMBER})`);
const K_UNIT: Unit = 'm/%';
/** The field that answers it shows its own unit. */
const WIDTH_REQUEST = /(?<=Give its width) in metres/;
/** From the first quotation mark to the last, since a name may hold one itself. */
const QUOTED = /["“][^]*["”]/;
/** Significant digits, for figures that would otherwise look the same. */
const CLOSE_DIGITS = 7;

/** Rewrites the metric figures of a sentence. What is quoted, and each of `names`, stays as it is. */
export function convertSentence(text: string, system: UnitSystem, names: readonly string[]): string {
  const name = names.find((each) => each !== '' && text.includes(each));
  const kept = QUOTED.exec(text)?.[0] ?? name;
  if (kept === undefined) return convertFigures(text, system);
  return text
    .split(kept)
    .map((part) => convertSentence(part, system, names))
    .join(kept);
}

function convertFigures(text: string, system: UnitSystem): string {
  const withUnits = text.replace(K_VALUES, `$1$2 ${K_UNIT}$3$4 ${K_UNIT}`).replace(WIDTH_REQUEST, '');
  const amounts = [...withUnits.matchAll(AMOUNT)];
  const shown = amounts.map(([, value, unit]) => system.settingText(Number(value), unit as Unit));
  // "The radius is 147.6 ft, and the least allowed is 147.6 ft" would explain nothing.
  const blurs = new Set(shown).size < new Set(amounts.map(([amount]) => amount)).size;
  return withUnits.replace(AMOUNT, (_, value: string, unit: Unit) => {
    return `${system.setting(Number(value), unit, blurs ? CLOSE_DIGITS : undefined)} ${system.symbol(unit)}`;
  });
}
