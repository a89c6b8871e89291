import { InputError } from '../../input-error';
import type { Position } from '../../land';
import { tidyName } from '../../scenario/records/name';
import { plainNumber } from '../plain-number';
import type { Feature, FeatureKind, Remarks } from './feature';

export const MAX_FEATURES = 100_000;
const MAX_POSITIONS = 1_000_000;
const MAX_NESTING = 16;
/** In order of preference. */
const NAME_KEYS = ['name', 'title', 'label', 'nom', 'nombre', 'naziv', 'ref'];
const KINDS = new Map<string, FeatureKind>([
  ['point', 'point'],
  ['linestring', 'line'],
  ['polygon', 'area'],
]);

type Description = Pick<Feature, 'name' | 'attributes'>;

/** The file does hold features, but more of them or of their vertices than can be imported. */
export class TooMuchData extends InputError {}

/** Every reader ends here: it takes GeoJSON's geometries, trusts none of them, and keeps the limits. */
export class Collector {
  readonly features: Feature[] = [];
  private positions = 0;

  constructor(private readonly remarks: Remarks) {}

  /** `place` says where it is in the file, for one that has no name. */
  add(geometry: unknown, properties: unknown, place: string): void {
    const description = describe(properties);
    this.addGeometry(geometry, description, description.name || place, 0);
  }

  private addGeometry(geometry: unknown, description: Description, which: string, depth: number): void {
    if (!geometry) return this.remarks.skip('no geometry', which);
    const type = typeOf(geometry);
    const kind = KINDS.get(type.replace(/^multi/, ''));
    if (!kind && (type !== 'geometrycollection' || depth > MAX_NESTING))
      return this.remarks.skip('not a point, line or area', which);

    const content = member(geometry, kind ? 'coordinates' : 'geometries');
    if (!Array.isArray(content) || content.length === 0) return this.remarks.skip('no geometry', which);
    for (const part of KINDS.has(type) ? [content] : (content as unknown[])) {
      if (kind) this.addShape(kind, part, description, which);
      else this.addGeometry(part, description, which, depth + 1);
    }
  }

  private addShape(kind: FeatureKind, coordinates: unknown, description: Description, which: string): void {
    const written = { point: [[coordinates]], line: [coordinates], area: coordinates }[kind];
    const read = listOf(written, (path) => listOf(path, positionOf));
    if (!read) return this.remarks.skip('coordinates that are not numbers', which);
    const [first = [], ...holes] = read
      .map(withoutRepeats)
      .map((path) => (kind === 'area' ? closed(path) : path));
    const fewest = { point: 1, line: 2, area: 4 }[kind];
    if (first.length < fewest) return this.remarks.skip(`too few points for the ${kind}`, which);

    const paths = [first, ...holes.filter((hole) => hole.length >= fewest)];
    for (const path of paths) this.positions += path.length;
    if (this.positions > MAX_POSITIONS)
      throw new TooMuchData('It has more than the limit of 1,000,000 vertices. Export a smaller area.');
    checkFeatureCount(this.features.push({ kind, ...description, paths }));
  }
}

export function checkFeatureCount(count: number): void {
  if (count > MAX_FEATURES)
    throw new TooMuchData('It has more than the limit of 100,000 features. Export a smaller area.');
}

/** An object's value under a lower-case key, however the file capitalises it. */
export function member(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Object.hasOwn(value, key)) return (value as Record<string, unknown>)[key];
  return Object.entries(value).find(([each]) => each.trim().toLowerCase() === key)?.[1];
}

/** In lower case. Empty where there is none. */
export function typeOf(value: unknown): string {
  const type = member(value, 'type');
  return typeof type === 'string' ? type.trim().toLowerCase() : '';
}

function describe(properties: unknown): Description {
  const entries = Object.entries(typeof properties === 'object' ? (properties ?? {}) : {});
  const attributes = Object.fromEntries(
    entries.map(([key, value]) => [tidyName(key), textFrom(value)]).filter(([key, text]) => key && text),
  ) as Record<string, string>;
  const name = NAME_KEYS.map((key) => member(attributes, key)).find(Boolean);
  return { name: typeof name === 'string' ? name : '', attributes };
}

function textFrom(value: unknown): string {
  if (typeof value === 'string') return tidyName(value);
  return typeof value === 'boolean' || Number.isFinite(value) ? String(value) : '';
}

function listOf<Item>(value: unknown, read: (item: unknown) => Item | undefined): Item[] | undefined {
  const items = Array.isArray(value) ? value.map(read) : [undefined];
  return items.every((item) => item !== undefined) ? items : undefined;
}

function positionOf(value: unknown): Position | undefined {
  if (!Array.isArray(value)) return undefined;
  const [x, y] = [numberOf(value[0]), numberOf(value[1])];
  return Number.isFinite(x) && Number.isFinite(y) ? [x, y] : undefined;
}

function numberOf(value: unknown): number {
  if (typeof value === 'string') return plainNumber(value.trim());
  return typeof value === 'number' ? value : NaN;
}

export function isSamePosition(a: Position, b: Position | undefined): boolean {
  return a[0] === b?.[0] && a[1] === b[1];
}

export function withoutRepeats(path: readonly Position[]): Position[] {
  return path.filter((position, index) => !isSamePosition(position, path[index - 1]));
}

export function closed(ring: Position[]): Position[] {
  return ring.length === 0 || isSamePosition(ring[0], ring.at(-1)) ? ring : [...ring, ring[0]];
}
