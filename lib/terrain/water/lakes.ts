import type { HeightField } from '../height-field';
import { outlineOf, type Ring } from './sample-outline';
import { HECTARE } from './stream-network';

/** A dead level area, which is how a terrain model shows standing water. */
export interface Lake {
  level: number;
  /** Hectares. */
  area: number;
  outline: Ring;
}

/** Hectares, and samples whose eight neighbours are level with them. */
const LEAST = { area: 2, inner: 12 };
/**
 * Whole metres make terraces of a gentle slope, and they are as level as a lake. But a terrace has lower ground
 * along about half of its edge, and a lake only at its outlet or its dam.
 */
const MOST_LOWER_SHORE = 0.2;
/** On such a slope the next terrace is one step up, and it is level too. A shore goes on rising. */
const MOST_LEVEL_SHORE = 0.5;
const MOST_LAKES = 500;

/** The largest first. */
export function lakesOf(field: HeightField): Lake[] {
  const { columns, heights, spacing } = field;
  const hectares = (spacing * spacing) / HECTARE;
  const patches = new Int32Array(heights.length);
  const found: (Omit<Lake, 'outline'> & { first: number; patch: number })[] = [];
  for (let sample = columns, patch = 0; sample < heights.length - columns; sample++) {
    if (patches[sample] !== 0 || !isInner(field, sample)) continue;
    const { first, count, inner, shore, lower, level } = flood(field, patches, sample, ++patch);
    const isLarge = count * hectares >= LEAST.area && inner >= LEAST.inner;
    if (isLarge && shore > 0 && lower <= MOST_LOWER_SHORE * shore && level <= MOST_LEVEL_SHORE * shore)
      found.push({ level: heights[sample], area: count * hectares, first, patch });
  }
  return found
    .sort((a, b) => b.area - a.area)
    .slice(0, MOST_LAKES)
    .map(({ level, area, first, patch }) => ({
      level,
      area,
      outline: outlineOf(field, first, (sample) => patches[sample] === patch),
    }));
}

function isInner({ columns, heights }: HeightField, sample: number): boolean {
  const level = heights[sample];
  if (heights[sample + 1] !== level) return false;
  for (let row = sample - columns; row <= sample + columns; row += columns)
    if (heights[row - 1] !== level || heights[row] !== level || heights[row + 1] !== level) return false;
  return true;
}

/** Marks the level patch round a sample, and counts its samples and those of its shore. */
function flood(
  field: HeightField,
  patches: Int32Array,
  start: number,
  patch: number,
): Record<'first' | 'count' | 'inner' | 'shore' | 'lower' | 'level', number> {
  const { columns, heights } = field;
  const height = heights[start];
  const tally = { first: start, count: 0, inner: 0, shore: 0, lower: 0, level: 0 };
  const open = [start];
  patches[start] = patch;
  const look = (sample: number, step: number): void => {
    const neighbour = sample + step;
    if (heights[neighbour] === height) {
      if (patches[neighbour] === 0) open.push(neighbour);
      patches[neighbour] = patch;
    } else if (Number.isFinite(heights[neighbour])) {
      tally.shore++;
      if (heights[neighbour] < height) tally.lower++;
      else if (heights[neighbour + step] === heights[neighbour]) tally.level++;
    }
  };
  for (let sample = open.pop(); sample !== undefined; sample = open.pop()) {
    tally.first = Math.min(tally.first, sample);
    tally.count++;
    if (isInner(field, sample)) tally.inner++;
    if (sample % columns > 0) look(sample, -1);
    if (sample % columns < columns - 1) look(sample, 1);
    look(sample, -columns);
    look(sample, columns);
  }
  return tally;
}
