import { seededRandom } from '../../geometry/random';
import type { Grid } from '../../terrain/height-field';
import { SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import type { Directions, Offset } from './neighbourhood';
import type { SpanSettings } from './settings';

/** Where a span may end, from any node. */
export interface SpanEnd extends Offset {
  direction: number;
}

/** Nodes this many cells apart draw the same sample, so that the spans into a node can be listed too. The kernel's blocks are as wide. */
export const SAMPLE_TILE = 8;
const SAMPLE_SEED = 2010;

/** The place of a node in the tile. */
function tileOf(column: number, row: number): number {
  return (row & (SAMPLE_TILE - 1)) * SAMPLE_TILE + (column & (SAMPLE_TILE - 1));
}

/** In cells. Shorter spans are tested against the ground sooner than their grades are bounded. */
const LEAST_BOUNDED = 16;

/** Spans of this many cells or more have their grades bounded by the ground within that distance. Null for none. */
export function gradeBoundsReach({ minLength, maxLength }: SpanSettings, cellSize: number): number | null {
  // Eight spans in nine are longer than a third of the longest.
  const reach = Math.max(minLength - SLACK, maxLength / 3) / cellSize;
  return reach >= LEAST_BOUNDED ? reach : null;
}

/** Brings together the ends in each square of the size of the kernel's blocks, eight cells. */
export function byPatch(a: Offset, b: Offset): number {
  return (a.dy >> 3) - (b.dy >> 3) || (a.dx >> 3) - (b.dx >> 3);
}

export function* everyEnd(
  grid: Grid,
  span: SpanSettings,
  directions: Directions,
  effort: EffortCounter,
): Work<SpanEnd[]> {
  const reach = Math.floor((span.maxLength + SLACK) / grid.spacing);
  const [across, up] = [Math.min(reach, grid.columns - 1), Math.min(reach, grid.rows - 1)];
  const ends: SpanEnd[] = [];
  for (let dy = 0 - up; dy <= up; dy++) {
    for (let dx = 0 - across; dx <= across; dx++) {
      const run = Math.sqrt(dx * dx + dy * dy) * grid.spacing;
      if (run === 0 || run < span.minLength - SLACK || run > span.maxLength + SLACK) continue;
      ends.push({ dx, dy, direction: directions.nearest({ dx, dy }) });
      effort.spent += 30;
    }
    if (effort.isDue) yield* effort.pause();
  }
  return ends;
}

/** Two lists for each place in the tile: the ends that it tries, and then the starts of the spans that end on it. */
export function* sampleEnds(
  ends: readonly SpanEnd[],
  samples: number,
  effort: EffortCounter,
): Work<SpanEnd[][]> {
  const random = seededRandom(SAMPLE_SEED);
  const deck = [...ends];
  const leaving: SpanEnd[][] = [];
  const arriving = Array.from({ length: SAMPLE_TILE ** 2 }, (): SpanEnd[] => []);
  for (let tile = 0; tile < SAMPLE_TILE ** 2; tile++) {
    const [column, row] = [tile % SAMPLE_TILE, Math.floor(tile / SAMPLE_TILE)];
    // Fisher–Yates, stopped once the first `samples` places are filled.
    for (let place = 0; place < samples; place++) {
      const drawn = place + Math.floor(random() * (deck.length - place));
      [deck[place], deck[drawn]] = [deck[drawn], deck[place]];
      const { dx, dy, direction } = deck[place];
      arriving[tileOf(column + dx, row + dy)].push({ dx: 0 - dx, dy: 0 - dy, direction });
    }
    leaving.push(deck.slice(0, samples));
    effort.spent += 10 * samples;
    if (effort.isDue) yield* effort.pause();
  }
  return leaving.flatMap((own, tile) => [own, arriving[tile]]);
}
