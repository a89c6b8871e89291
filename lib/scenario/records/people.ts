import type { PeopleRules } from '../../land';
import type { NumberSpec } from '../number-spec';

export const PEOPLE_NUMBERS: Record<keyof PeopleRules, NumberSpec> = {
  peopleWeight: {
    label: 'Pull of people',
    min: -100,
    max: 100,
    help: 'Try 2 to draw the road toward them, or −2 to keep it away. It is no part of a price.',
  },
  demolition: { label: 'Demolition', unit: 'each', min: 0, max: 1e12, help: 'For each building in the way.' },
};

export const SERVED_WITHIN: NumberSpec = {
  label: 'People served within',
  unit: 'm',
  min: 10,
  max: 100_000,
  help: 'Those who live this near to a road count as served.',
};

export const USUAL_SERVED_WITHIN = 500;
