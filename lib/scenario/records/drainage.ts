import type { Drainage } from '../../land';
import type { NumberSpec } from '../number-spec';

export const DRAINAGE_NUMBERS = {
  rainfall: {
    label: 'Design rainfall',
    unit: 'mm/h',
    min: 1,
    max: 500,
    help: 'The heaviest hour of the design storm, such as one in 50 years, from local tables.',
  },
  runoff: {
    label: 'Runoff coefficient',
    min: 0.05,
    max: 1,
    help: 'About 0.2 for forest, 0.35 for pasture, and 0.7 for bare rock.',
  },
  leastCatchment: {
    label: 'Least catchment',
    unit: 'ha',
    min: 1,
    max: 1e6,
    help: 'Of a stream. Anything smaller is left to the ditches.',
  },
  cover: {
    label: 'Cover over a culvert',
    unit: 'm',
    min: 0,
    max: 10,
    help: 'From the top of the barrel to the road.',
  },
  freeboard: {
    label: 'Freeboard',
    unit: 'm',
    min: 0,
    max: 10,
    help: 'From the flood to the road at a culvert, and to the underside of a bridge.',
  },
} satisfies Record<keyof Drainage, NumberSpec>;

export const USUAL_DRAINAGE: Omit<Drainage, 'rainfall'> = {
  runoff: 0.3,
  leastCatchment: 20,
  cover: 0.6,
  freeboard: 0.6,
};

/** Undefined while there is no rainfall, which is local and has no default. */
export function drainageOf(values: Partial<Drainage>): Drainage | undefined {
  const { rainfall } = values;
  if (rainfall === undefined) return undefined;
  const settings = Object.entries(USUAL_DRAINAGE).map(([key, usual]) => [
    key,
    values[key as keyof Drainage] ?? usual,
  ]);
  return { ...(Object.fromEntries(settings) as typeof USUAL_DRAINAGE), rainfall };
}

/** Hectares. Streams are drawn and warned of even with no rainfall. */
export function leastCatchmentOf({
  leastCatchment = USUAL_DRAINAGE.leastCatchment,
}: Partial<Drainage>): number {
  return leastCatchment;
}
