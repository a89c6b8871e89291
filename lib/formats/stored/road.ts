import { z } from 'zod';
import { COST_TERMS, hasQuantity, type Quantities } from '../../cost';
import { STRETCH_KINDS } from '../../land';
import { RULES, SIDE_KEYS, strataOf, strataRunsOf, type Road, type Station } from '../../road';
import { alignmentSchema } from '../../scenario/records/geometry';
import { holdsColumn, packColumn, unpackColumn } from './packed-column';
import { crossingSchema, haulSchema, itemSchema, strataRunSchema } from './works';

/** 5000 km of road. It bounds the memory and the time that a result's counts can ask for. */
export const MOST_STATIONS = 1_000_000;

const MEASURES = [
  's',
  'x',
  'y',
  'z',
  'heading',
  'curvature',
  'grade',
  'ground',
  'cut',
  'fill',
  'wall',
] as const;
const COLUMNS = [...MEASURES, 'kind'] as const;
const OPTIONAL_COLUMNS = [...SIDE_KEYS, 'surplus', 'waste', 'reused'] as const;

function each<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

function numbers<Key extends string>(...keys: Key[]): Record<Key, z.ZodNumber> {
  return each(keys, () => z.number());
}

const planElement = z.object({
  type: z.enum(['tangent', 'arc', 'clothoid']),
  ...numbers('s', 'x', 'y', 'heading', 'length', 'startCurvature', 'endCurvature'),
});

const profileElement = z.object({
  type: z.enum(['grade', 'crest', 'sag']),
  ...numbers('s', 'z', 'length', 'startGrade', 'endGrade'),
});

/** A term that can be off is absent from the roads that were solved without it. */
function byTerm(terms: typeof COST_TERMS): Record<string, z.ZodType> {
  return Object.fromEntries(
    terms.map(({ key, basis, price }) => [
      key,
      price?.usual !== undefined || basis === 'toll' ? z.number() : z.number().optional(),
    ]),
  );
}

const quantitiesSchema = z.object({
  ...byTerm(COST_TERMS.filter(hasQuantity)),
  buildings: z.int().min(0).optional(),
  land: z.number(),
  costs: z.object(byTerm(COST_TERMS)),
}) as unknown as z.ZodType<Quantities>;

export const storedRoadSchema = z.object({
  alignment: alignmentSchema,
  ...numbers('cost', 'length'),
  preference: z.number().optional(),
  weight: z.number().optional(),
  elements: z.object({ plan: z.array(planElement), profile: z.array(profileElement) }),
  stations: z.object({
    count: z.int().min(1).max(MOST_STATIONS),
    ...each(COLUMNS, () => z.string()),
    ...each(OPTIONAL_COLUMNS, () => z.string().optional()),
  }),
  structures: z.array(
    z.object({
      kind: z.enum(['tunnel', 'bridge']),
      ...numbers('from', 'to'),
      piers: z.array(z.object(numbers('s', 'height'))).optional(),
    }),
  ),
  turnouts: z.array(z.object({ side: z.enum(['left', 'right']), ...numbers('from', 'to') })).optional(),
  geology: z.array(strataRunSchema).optional(),
  crossings: z.array(crossingSchema).optional(),
  haul: haulSchema.optional(),
  quantities: quantitiesSchema,
  items: z.array(itemSchema).optional(),
  breaches: z.array(
    z.object({
      rule: z.enum(RULES),
      ...numbers('from', 'to'),
      message: z.string(),
      value: z.number().optional(),
      limit: z.number().optional(),
    }),
  ),
});

export type StoredRoad = z.infer<typeof storedRoadSchema>;

/** The first column that cannot be read, if there is one. */
export function damagedColumnOf({ stations }: StoredRoad): string | undefined {
  const unreadable = [...COLUMNS, ...OPTIONAL_COLUMNS].find((key) => {
    const column = stations[key];
    return column !== undefined && !holdsColumn(column, stations.count);
  });
  if (unreadable) return unreadable;
  return unpackColumn(stations.kind, stations.count).every((kind) => kind in STRETCH_KINDS)
    ? undefined
    : 'kind';
}

/** The stations are kept and not derived again: a later release must show the road and price that were agreed. */
export function toStoredRoad({ stations, ...road }: Road): StoredRoad {
  const optional = OPTIONAL_COLUMNS.filter((key) => stations.some((station) => station[key] !== undefined));
  const geology = strataRunsOf(stations);
  return {
    ...road,
    ...(geology.length > 0 && { geology }),
    stations: {
      count: stations.length,
      ...each(MEASURES, (key) => packColumn(stations.map((station) => station[key]))),
      ...each(optional, (key) => packColumn(stations.map((station) => station[key] ?? 0))),
      kind: packColumn(stations.map(({ kind }) => STRETCH_KINDS.indexOf(kind))),
    },
  };
}

export function fromStoredRoad({ stations: packed, geology = [], ...road }: StoredRoad): Road {
  const columns = each(COLUMNS, (key) => unpackColumn(packed[key], packed.count));
  const stations = Array.from({ length: packed.count }, (_, index) => {
    const station = { kind: STRETCH_KINDS[columns.kind[index]] } as Station;
    for (const key of MEASURES) station[key] = columns[key][index];
    return station;
  });
  for (const key of OPTIONAL_COLUMNS) {
    const column = packed[key];
    if (column !== undefined)
      unpackColumn(column, packed.count).forEach((value, index) => (stations[index][key] = value));
  }
  for (const run of geology) {
    const strata = strataOf(run);
    for (const station of stations.slice(run.first, run.last + 1)) station.strata = strata;
  }
  return { ...road, stations };
}
