import type { Job } from '../../jobs/job';
import type { Grid, HeightField } from '../height-field';
import { SampleQueue } from './sample-queue';

/** The eight neighbours of a sample, anticlockwise from east. */
const EAST = [1, 1, 0, -1, -1, -1, 0, 1];
const NORTH = [0, 1, 1, 1, 0, -1, -1, -1];
/** The direction of a sample from which water leaves the terrain, and of a hole. */
export const OUT = 8;
export const HOLE = 9;
const UNSEEN = 10;
/** Added to the direction of a sample that waits in the queue. */
const WAITING = 16;
const SLICE = 2 ** 18;

export interface Flow {
  /** For each sample, the neighbour to which it drains, or `OUT` or `HOLE`. */
  directions: Uint8Array;
  /** The samples that have a height, each after the one to which it drains. */
  order: Int32Array;
}

/** For each direction, the step from one sample's index to its neighbour's. */
export function stepsOf({ columns }: Grid): Int32Array {
  return Int32Array.from(EAST, (east, direction) => east + NORTH[direction] * columns);
}

/** In samples. */
export function runOf(direction: number): number {
  return direction % 2 === 0 ? 1 : Math.SQRT2;
}

/**
 * Priority-Flood, after Barnes, Lehman and Mulla (2014): the ground is entered from its edges, always at the lowest
 * sample. A sample drains down its steepest slope to one that was entered before, so a pit drains over its lowest
 * saddle and along its own floor, and no height is changed. It yields the share that is done.
 */
export function* flowOf(field: HeightField): Job<number, Flow> {
  const { columns, rows, heights } = field;
  const steps = stepsOf(field);
  const directions = new Uint8Array(heights.length).fill(UNSEEN);
  const queue = new SampleQueue();
  const count = queueEdges(field, directions, queue);
  const order = new Int32Array(count);

  for (let done = 0; done < count; done++) {
    if (done % SLICE === 0) yield done / count;
    const sample = (order[done] = queue.pop());
    const height = heights[sample];
    const column = sample % columns;
    const isOnSide =
      column === 0 || column === columns - 1 || sample < columns || sample >= columns * (rows - 1);
    let direction = directions[sample] - WAITING;
    let steepest = 0;
    // Sides before corners, so that water crosses level ground by the shorter step.
    for (let turn = 0; turn < 8; turn++) {
      const toward = turn < 4 ? 2 * turn : 2 * turn - 7;
      if (isOnSide && !hasNeighbour(field, sample, toward)) continue;
      const neighbour = sample + steps[toward];
      const state = directions[neighbour];
      if (state === UNSEEN) {
        directions[neighbour] = WAITING + ((toward + 4) & 7);
        queue.push(heights[neighbour], neighbour);
      } else if (state <= OUT) {
        const slope = (height - heights[neighbour]) / runOf(toward);
        if (slope <= steepest) continue;
        steepest = slope;
        direction = toward;
      }
    }
    directions[sample] = direction;
  }
  return { directions, order };
}

export function hasNeighbour({ columns, rows }: Grid, sample: number, direction: number): boolean {
  const column = (sample % columns) + EAST[direction];
  const row = Math.floor(sample / columns) + NORTH[direction];
  return column >= 0 && column < columns && row >= 0 && row < rows;
}

/** Calls `visit` with each sample on the terrain's sides or beside a hole. Some come more than once. */
export function forEachEdge(field: HeightField, visit: (sample: number) => void): void {
  const { columns, rows, heights } = field;
  const steps = stepsOf(field);
  const ifKnown = (sample: number): void => {
    if (!Number.isNaN(heights[sample])) visit(sample);
  };
  for (let column = 0; column < columns; column++) [column, (rows - 1) * columns + column].forEach(ifKnown);
  for (let row = 0; row < rows; row++) [row * columns, (row + 1) * columns - 1].forEach(ifKnown);
  for (let sample = 0; sample < heights.length; sample++) {
    if (!Number.isNaN(heights[sample])) continue;
    for (let direction = 0; direction < 8; direction++)
      if (hasNeighbour(field, sample, direction)) ifKnown(sample + steps[direction]);
  }
}

/** Returns how many samples have a height. */
function queueEdges(field: HeightField, directions: Uint8Array, queue: SampleQueue): number {
  const { heights } = field;
  let count = 0;
  for (let sample = 0; sample < heights.length; sample++) {
    if (Number.isNaN(heights[sample])) directions[sample] = HOLE;
    else count++;
  }
  forEachEdge(field, (sample) => {
    if (directions[sample] !== UNSEEN) return;
    directions[sample] = WAITING + OUT;
    queue.push(heights[sample], sample);
  });
  return count;
}
