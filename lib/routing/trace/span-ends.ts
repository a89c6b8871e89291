import { seededRandom } from '../../geometry/random';
import type { Grid } from '../../terrain/height-field';
import { SLACK } from './costs';
import type { Effort, Work } from './effort';
import type { Headings, Offset } from './neighbourhood';
import type { SpanSettings } from './settings';

/** Where a span may end, from any node. */
export interface SpanEnd extends Offset {
  heading: number;
}

/** Nodes this many cells apart draw the same sample, so that the spans into a node can be listed too. */
export const SAMPLE_TILE = 8;
const SAMPLE_SEED = 2010;

export function* everyEnd(
  grid: Grid,
  span: SpanSettings,
  headings: Headings,
  effort: Effort,
): Work<SpanEnd[]> {
  const reach = Math.floor((span.maxLength + SLACK) / grid.spacing);
  const [across, up] = [Math.min(reach, grid.columns - 1), Math.min(reach, grid.rows - 1)];
  const ends: SpanEnd[] = [];
  for (let dy = -up; dy <= up; dy++) {
    for (let dx = -across; dx <= across; dx++) {
      const run = Math.sqrt(dx * dx + dy * dy) * grid.spacing;
      if (run === 0 || run < span.minLength - SLACK || run > span.maxLength + SLACK) continue;
      ends.push({ dx, dy, heading: headings.nearest({ dx, dy }) });
      effort.spent += 20;
    }
    if (effort.isDue) yield* effort.pause();
  }
  return ends;
}

/** The place of a node in the tile. */
export function tileOf(column: number, row: number): number {
  return (row & (SAMPLE_TILE - 1)) * SAMPLE_TILE + (column & (SAMPLE_TILE - 1));
}

/** For each place in the tile, the ends that it tries, and the starts of the spans that end on it. */
export function sampleEnds(
  ends: SpanEnd[],
  samples: number,
): { leaving: SpanEnd[][]; arriving: SpanEnd[][] } {
  const random = seededRandom(SAMPLE_SEED);
  const deck = [...ends];
  const leaving: SpanEnd[][] = [];
  const arriving = Array.from({ length: SAMPLE_TILE ** 2 }, (): SpanEnd[] => []);
  for (let row = 0; row < SAMPLE_TILE; row++) {
    for (let column = 0; column < SAMPLE_TILE; column++) {
      // Fisher–Yates, stopped once the first `samples` places are filled.
      for (let place = 0; place < samples; place++) {
        const drawn = place + Math.floor(random() * (deck.length - place));
        [deck[place], deck[drawn]] = [deck[drawn], deck[place]];
        const { dx, dy, heading } = deck[place];
        arriving[tileOf(column + dx, row + dy)].push({ dx: -dx, dy: -dy, heading });
      }
      leaving.push(deck.slice(0, samples));
    }
  }
  return { leaving, arriving };
}
