import { clamp } from '../../geometry/clamp';
import { seededRandom, type Random } from '../../geometry/random';
import { weightedChoice } from '../model/choose';
import type { Survey } from './survey';

export type TraitValue = string | number;
export type TraitValues = Readonly<Record<string, TraitValue | undefined>>;

interface Wording {
  label: string;
  /** Traits of one group stand together on the town's card. */
  group: string;
}

interface Range {
  min: number;
  max: number;
  unit?: '%' | 'parts';
}

export type Trait = Wording & {
  key: string;
  needs: readonly string[];
  derive(values: TraitValues, survey: Survey, random: Random): TraitValue;
} & ({ options: Record<string, string> } | (Range & { options?: undefined }));

/**
 * Traits and what each depends on. A trait can only need those added before it, so there is no cycle, and its rule
 * can only read what it declares.
 */
export class TraitGraph<Values extends TraitValues = Record<never, never>> {
  constructor(readonly traits: readonly Trait[] = []) {}

  /** One of several options, drawn by the odds that its rule gives. */
  choice<Key extends string, Option extends string, Need extends keyof Values & string = never>(
    key: Key,
    entry: Wording & {
      options: Record<Option, string>;
      needs: Need[];
      odds(values: Pick<Values, Need>, survey: Survey): Partial<Record<NoInfer<Option>, number>>;
    },
  ): TraitGraph<Values & Record<Key, Option>> {
    const derive: Trait['derive'] = (values, survey, random) =>
      weightedChoice(entry.odds(values as Values, survey), random());
    return new TraitGraph([...this.traits, { ...entry, key, derive }]);
  }

  /** A whole number within a range. `noise` is a random number between −1 and 1. */
  amount<Key extends string, Need extends keyof Values & string = never>(
    key: Key,
    entry: Wording &
      Range & { needs: Need[]; value(values: Pick<Values, Need>, noise: number, survey: Survey): number },
  ): TraitGraph<Values & Record<Key, number>> {
    const derive: Trait['derive'] = (values, survey, random) =>
      Math.round(clamp(entry.value(values as Values, 2 * random() - 1, survey), entry.min, entry.max));
    return new TraitGraph([...this.traits, { ...entry, key, derive }]);
  }

  /** Each trait has its own random numbers, so an override changes only what depends on it. */
  derive(seed: number, survey: Survey, overrides: TraitValues = {}): Values {
    const values: Record<string, TraitValue> = {};
    for (const trait of this.traits) {
      const override = overrides[trait.key];
      const ownSeed = [...trait.key].reduce((sum, letter) => Math.imul(sum, 31) + letter.charCodeAt(0), seed);
      values[trait.key] = allows(trait, override)
        ? override
        : trait.derive(values, survey, seededRandom(ownSeed));
    }
    return values as Values;
  }
}

export function allows(trait: Trait, value: TraitValue | undefined): value is TraitValue {
  return trait.options
    ? typeof value === 'string' && Object.hasOwn(trait.options, value)
    : typeof value === 'number' && Number.isInteger(value) && value >= trait.min && value <= trait.max;
}
