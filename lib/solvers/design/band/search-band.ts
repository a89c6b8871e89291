import { wrapAngle } from '../../../geometry/angle';
import BAND_KERNEL from '../../../kernels/generated/band';
import { lender, type Kernel } from '../../../kernels/kernel';
import { heightAt } from '../../../terrain/height-field';
import type { Line } from '../descent/line';
import { aimedEndsOf } from '../end-headings';
import { turningPrice } from '../objective/geometry-rules';
import { freeLimits } from '../objective/hairpin-grade';
import type { StageParameters } from '../objective/stage';
import { Band, PARTS, type BandSize } from './band';
import { Cells } from './cells';
import { PriceRows } from './price-rows';
import { roomBeside } from './room';

/** Of kernels/band. Arrays and objects are passed by their addresses. */
interface BandKernel {
  reset(): void;
  movesOf(
    x: number,
    y: number,
    offsets: number,
    firstHeading: number,
    lastHeading: number,
    radius: number,
    turnPrice: number,
    turnPenalty: number,
  ): number;
  gradesOf(
    rises: number,
    limits: number,
    tunnelLimit: number,
    crest: number,
    sag: number,
    firstRise: number,
    lastRise: number,
    penalty: number,
    weights: number,
  ): number;
  pricesOf(
    table: number,
    rowLength: number,
    depths: number,
    openRows: number,
    tunnelRows: number,
    extras: number,
  ): number;
  search(
    moves: number,
    grades: number,
    prices: number,
    levelCount: number,
    stepLength: number,
    base: number,
    offsets: number,
    levels: number,
  ): void;
}

/** Of the kernel's integers, in the price of a usual step, and at most in that of a step in a tunnel that the line has. */
const UNITS = { usual: 120, tunnel: 9000 };
/** Of the descent's penalties. The grid is too coarse to meet a limit exactly, and the descent mends a near miss. */
const LENIENCY = 1 / 3;

const withKernel = lender<BandKernel>(BAND_KERNEL);

/**
 * The cheapest line in a band round another, by dynamic programming over its offset, level, heading and grade.
 * Unlike a descent, it can cross a ridge to a cheaper valley, and gain or lose a structure.
 */
export function searchBand(stage: StageParameters, line: Line, size: BandSize): Line {
  return withKernel((kernel) => cheapestIn(kernel, stage, new Band(stage, line, size)));
}

function cheapestIn(kernel: Kernel<BandKernel>, stage: StageParameters, band: Band): Line {
  const unit = unitFor(stage, band);
  const rows = new PriceRows(stage, band, unit);
  const cells = new Cells(stage, band, rows);
  const { exports } = kernel;
  exports.reset();
  const [offsets, levels] = [0, 1].map(() => kernel.put(new Int32Array(band.steps + 1)));
  exports.search(
    putMoves(kernel, stage, band, unit),
    putGrades(kernel, stage, band, unit),
    exports.pricesOf(
      kernel.put(rows.table()),
      rows.rowLength,
      kernel.put(cells.depths),
      kernel.put(cells.openRows),
      kernel.put(cells.tunnelRows),
      kernel.put(cells.extras),
    ),
    band.size.levels,
    band.step,
    Math.max(stage.costs.base, 0.01 * stage.meanPrice) / unit,
    offsets,
    levels,
  );
  const found = (address: number): Int32Array => kernel.view(Int32Array, address, band.steps + 1);
  return band.lineThrough(found(offsets), found(levels));
}

function unitFor({ input, costs, meanPrice }: StageParameters, { geometry: { line }, step }: Band): number {
  const { land, standard } = input;
  const isOff = (z: number, at: number): boolean => {
    const depth = heightAt(land.field, line.x[at], line.y[at]) - z;
    return depth > standard.maxCut || -depth > standard.maxFill;
  };
  const structure = line.z.some(isOff) ? Math.max(costs.typical('tunnel'), costs.typical('bridge')) : 0;
  return step * Math.max(meanPrice / UNITS.usual, structure / UNITS.tunnel);
}

function putMoves(kernel: Kernel<BandKernel>, stage: StageParameters, band: Band, unit: number): number {
  const { offsets } = band.size;
  const across = 2 * offsets + 1;
  const [x, y] = [0, 1].map(() => new Float64Array((band.steps + 1) * across).fill(NaN));
  roomBeside(stage, band).forEach(({ left, right }, station) => {
    for (let offset = -right; offset <= left; offset++) {
      const node = station * across + offsets + offset;
      ({ x: x[node], y: y[node] } = band.pointAt(PARTS * station, offset * band.offset));
    }
  });
  const [first, last] = aimedEndsOf(stage.input).map(({ heading = NaN, leeway }) =>
    leeway ? NaN : wrapAngle(heading),
  );
  return kernel.exports.movesOf(
    kernel.put(x),
    kernel.put(y),
    across,
    first,
    last,
    stage.limits.radius,
    turningPrice(stage) / unit,
    (LENIENCY * stage.penalties.turn) / unit,
  );
}

function putGrades(kernel: Kernel<BandKernel>, stage: StageParameters, band: Band, unit: number): number {
  const { input, limits, penalties } = stage;
  const { geometry, step, level } = band;
  const { z } = geometry.line;
  const rises = Float64Array.from(
    { length: band.steps },
    (_, at) => (z[PARTS * (at + 1)] - z[PARTS * at]) / level,
  );
  const { slopes } = freeLimits(stage, geometry);
  const steepest = rises.map((_, at) => {
    const own = slopes.subarray(PARTS * at, PARTS * (at + 1));
    return own.reduce((sum, slope) => sum + slope) / PARTS / level;
  });
  const [first, last] = aimedEndsOf(input).map(({ slope = NaN }) => (slope * step) / level);
  const weights = (input.weights?.grades ?? []).flatMap(({ slope, price }) => [
    slope / level,
    (price * level) / unit,
  ]);
  return kernel.exports.gradesOf(
    kernel.put(rises),
    kernel.put(steepest),
    limits.tunnelSlope / level,
    (limits.crest * step ** 2) / level,
    (limits.sag * step ** 2) / level,
    first,
    last,
    (LENIENCY * penalties.height * level) / unit,
    kernel.put(new Float64Array(weights)),
  );
}
