import { SETTINGS } from './changes';
import { recordPath, type Path, type Tree } from './document/paths';
import { nameSchema } from './records/name';
import { SERVED_WITHIN } from './records/people';
import { SITE_NUMBERS } from './records/site';
import { TIE_IN_NUMBERS, TOLERANCE } from './records/waypoint';
import { ZONE_HEADROOM, ZONE_PRICE, ZONE_WIDTH } from './records/zone';
import { WATER_LEVEL } from './scenario';

const KINDS: Record<string, string> = {
  routes: 'route',
  networks: 'network',
  zones: 'zone',
  sites: 'site',
  references: 'line',
  buildings: 'buildings',
};

/** Of a record's own keys. Any other is its own name, such as `name` and `position`. */
const FIELDS: Record<string, { label: string } | undefined> = {
  ...SITE_NUMBERS,
  ...TIE_IN_NUMBERS,
  tolerance: TOLERANCE,
  width: ZONE_WIDTH,
  price: ZONE_PRICE,
  headroom: ZONE_HEADROOM,
  waterLevel: WATER_LEVEL,
  servedWithin: SERVED_WITHIN,
  geometry: { label: 'Outline' },
  coordinates: { label: 'Shape' },
  existing: { label: 'Existing road' },
  alignment: { label: 'Locked line' },
  settlement: { label: 'Town plan' },
};

/** The record that a path leads into, for the middle of a sentence: `the route “Main”`. */
export function nameRecord([root]: Path, record: Tree | undefined): string {
  if (root === 'scenario') return 'the scenario';
  const name = nameSchema.safeParse(record?.get('name')).data;
  return name === undefined ? `a ${KINDS[root]}` : `the ${KINDS[root]} “${name}”`;
}

/** What a path leads to within its record: `grade limit`. Undefined for the record itself. */
export function namePart(path: Path): string | undefined {
  const [key, inner, ofWaypoint] = path.slice(recordPath(path).length) as (string | undefined)[];
  if (key === undefined) return undefined;
  if (key === 'waypoints') return ofWaypoint ? `waypoint’s ${labelOf(FIELDS, ofWaypoint)}` : 'waypoint';
  return inner ? labelOf(SETTINGS, inner) : labelOf(FIELDS, key);
}

function labelOf(wordings: typeof FIELDS, key: string): string {
  const label = wordings[key]?.label ?? key;
  return label[0].toLowerCase() + label.slice(1);
}
