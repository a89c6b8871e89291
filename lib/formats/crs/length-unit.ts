import { VERTICAL_UNITS } from '../../terrain/terrain';

const METRIC: readonly [RegExp, number][] = [
  [/^(m|met(re|er)s?)$/, 1],
  [/^(dm|decimet(re|er)s?)$/, 0.1],
  [/^(cm|centimet(re|er)s?)$/, 0.01],
  [/^(mm|millimet(re|er)s?)$/, 0.001],
  [/^(km|kilomet(re|er)s?)$/, 1000],
];

/** Metres in the unit that a label names, such as "cm", "US survey foot" or "elevation_ft". Null where it names none. */
export function unitNamed(label: string): number | null {
  const words = label
    .slice(0, 200)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  if (words.some((word) => /^(us|uss|s|survey|ussurvey|intl?|i)?f(oo|ee)?t(us)?$/.test(word)))
    return VERTICAL_UNITS[words.some((word) => /^(us|survey|sft$|ftus$)/.test(word)) ? 'us-ft' : 'ft'];
  return METRIC.find(([name]) => words.some((word) => name.test(word)))?.[1] ?? null;
}
