import { seededRandom } from '../../geometry/random';
import { boxAround, type Box } from '../../geometry/segment';
import type { Grid } from '../../terrain/height-field';
import { Bundles } from './bundles';
import { SLACK } from './costs';
import type { EffortCounter, Work } from './effort';
import type { Directions, Offset } from './neighbourhood';
import type { SpanSettings } from './settings';

/** Where a span may end, from any node. */
export interface SpanEnd extends Offset {
  direction: number;
}

/** Ends in order of direction, as arrays. */
export interface Fan {
  /** Each direction's first end. One more entry closes the list. */
  first: Int32Array;
  dx: Int32Array;
  dy: Int32Array;
  /** Plan length, in cells. */
  cells: Float64Array;
  /** One for each direction. */
  bundles: Bundles;
  /** For each direction, a box around its ends. */
  boxes: Box[];
}

/** Nodes this many cells apart draw the same sample, so that the spans into a node can be listed too. */
export const SAMPLE_TILE = 8;
const SAMPLE_SEED = 2010;

/** The place of a node in the tile. */
export function tileOf(column: number, row: number): number {
  return (row & (SAMPLE_TILE - 1)) * SAMPLE_TILE + (column & (SAMPLE_TILE - 1));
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

/** For each place in the tile: the ends that it tries, and the starts of the spans that end on it. */
export function* sampleEnds(
  ends: readonly SpanEnd[],
  samples: number,
  effort: EffortCounter,
): Work<{ leaving: SpanEnd[][]; arriving: SpanEnd[][] }> {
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
  return { leaving, arriving };
}

export function* fansOf(
  lists: readonly SpanEnd[][],
  directions: Directions,
  effort: EffortCounter,
): Work<Fan[]> {
  const fans: Fan[] = [];
  for (const ends of lists) {
    fans.push(fanOf(ends, directions.count));
    effort.spent += 15 * ends.length;
    if (effort.isDue) yield* effort.pause();
  }
  return fans;
}

function fanOf(ends: readonly SpanEnd[], directionCount: number): Fan {
  const groups = Array.from({ length: directionCount }, (): SpanEnd[] => []);
  for (const end of ends) groups[end.direction].push(end);
  const fan = {
    first: new Int32Array(directionCount + 1),
    dx: new Int32Array(ends.length),
    dy: new Int32Array(ends.length),
    cells: new Float64Array(ends.length),
    bundles: new Bundles(),
    boxes: groups.map((group) =>
      boxAround(
        group.map(({ dx, dy }) => ({ x: dx, y: dy })),
        0,
      ),
    ),
  };
  let at = 0;
  for (const group of groups) {
    const direction = fan.bundles.add();
    for (const { dx, dy } of group) {
      fan.bundles.include(direction, dx, dy);
      fan.dx[at] = dx;
      fan.dy[at] = dy;
      fan.cells[at++] = Math.sqrt(dx * dx + dy * dy);
    }
    fan.first[direction + 1] = at;
  }
  return fan;
}
