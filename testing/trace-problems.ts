import type { Point } from '../lib/geometry/point';
import { seededRandom, type Random } from '../lib/geometry/random';
import type { Land, Position, Zone, ZoneRule } from '../lib/land';
import {
  DEFAULT_TRACE,
  NEIGHBOURHOODS,
  type SpanSettings,
  type TraceProblem,
  type TraceSettings,
} from '../lib/solvers';
import { heightAt, type HeightField } from '../lib/terrain/height-field';

/** A square of ground with its south-west corner at the origin. */
export function fieldOf(
  size: number,
  spacing: number,
  height: (x: number, y: number) => number,
): HeightField {
  const side = size / spacing + 1;
  const heights = Float32Array.from({ length: side * side }, (_, i) =>
    height((i % side) * spacing, Math.floor(i / side) * spacing),
  );
  return { columns: side, rows: side, spacing, west: 0, south: 0, heights };
}

export function problemOn(
  land: Pick<Land, 'field'> & Partial<Land>,
  waypoints: Position[],
  settings: Partial<TraceSettings> = {},
): TraceProblem {
  return {
    land: { zones: [], ...land },
    waypoints: waypoints.map(([x, y]) => ({ x, y })),
    settings: { ...DEFAULT_TRACE, ...settings },
  };
}

export function boxZone(
  rule: ZoneRule,
  [west, south]: Position,
  [east, north]: Position,
  price?: number,
): Zone {
  const ring: Position[] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { name: 'Box', rule, price, geometry: { type: 'Polygon', coordinates: [ring] } };
}

class Dice {
  readonly roll: Random;
  constructor(seed: number) {
    this.roll = seededRandom(seed);
  }
  between = (low: number, high: number) => low + (high - low) * this.roll();
  whole = (low: number, high: number) => Math.floor(this.between(low, high + 1));
  chance = (odds: number) => this.roll() < odds;
  pick = <T>(choices: readonly T[]) => choices[this.whole(0, choices.length - 1)];
}

/** A small problem with some of everything, and with the ties that whole numbers bring. */
export function randomProblem(seed: number): TraceProblem {
  const dice = new Dice(seed);
  const cellSize = dice.pick([10, 10, 15, 7.5, 20]);
  const field = randomField(dice, dice.whole(6, 15) * cellSize, dice.whole(6, 15) * cellSize);
  const spot = (): Point => {
    const x = field.west + dice.between(0, (field.columns - 1) * field.spacing);
    const y = field.south + dice.between(0, (field.rows - 1) * field.spacing);
    return Number.isNaN(heightAt(field, x, y)) ? spot() : { x, y };
  };
  const zones = Array.from({ length: dice.pick([0, 0, 1, 2, 4]) }, () => randomZone(dice, spot(), cellSize));
  const waterLevel = dice.chance(0.25) ? dice.between(-6, -1) : undefined;
  const waypoints = Array.from({ length: dice.pick([2, 2, 3, 4]) }, spot);
  if (dice.chance(0.1)) waypoints.splice(1, 0, dice.pick(waypoints));
  return { land: { field, zones, waterLevel }, waypoints, settings: randomSettings(dice, cellSize) };
}

/** `randomProblem`, with towns, and buildings of any shape. */
export function randomPeopleProblem(seed: number): TraceProblem {
  const problem = seed % 8 === 0 ? randomLongSpanProblem(seed) : randomProblem(seed);
  const { west, south, columns, rows, spacing } = problem.land.field;
  const dice = new Dice(seed + 1);
  const spot = (): Point => ({
    x: west + dice.between(0, (columns - 1) * spacing),
    y: south + dice.between(0, (rows - 1) * spacing),
  });
  const building = ({ x, y }: Point, corners: number): Point[] =>
    Array.from({ length: corners }, (_, corner) => {
      const [angle, radius] = [(2 * Math.PI * corner) / corners, dice.between(1, 14)];
      return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
    });
  const buildings = Array.from({ length: dice.whole(1, 6) }, () => building(spot(), dice.whole(3, 6)));
  const towns = Array.from({ length: dice.whole(1, 2) }, () => ({
    ...spot(),
    population: dice.whole(20, 300),
  }));
  const rules = {
    peopleWeight: dice.pick([0, 1, -1, 30, -30]),
    demolition: dice.pick([undefined, 0, 8, 40]),
  };
  return {
    ...problem,
    land: { ...problem.land, buildings, towns },
    settings: { ...problem.settings, ...rules },
  };
}

/** A long strip, where spans reach across several blocks of the lattice and are tried in rounds. */
export function randomLongSpanProblem(seed: number): TraceProblem {
  const dice = new Dice(seed);
  const field = randomField(dice, 700, 50, dice.between(60, 400));
  const waypoints = [10, 690].map((x) => ({ x: field.west + x, y: field.south + dice.between(0, 50) }));
  const span = () => ({
    ...randomSpan(dice, 10),
    minLength: dice.between(20, 300),
    maxLength: dice.between(320, 650),
  });
  const settings = { ...randomSettings(dice, 10), reach: 2, maxTurn: 120, tunnels: span(), bridges: span() };
  return {
    land: { field: { ...field, heights: field.heights.map((z) => z || 0) }, zones: [] },
    waypoints,
    settings,
  };
}

function randomField(
  dice: Dice,
  width: number,
  depth: number,
  wavelength = dice.between(50, 200),
): HeightField {
  const spacing = 10;
  const [columns, rows] = [Math.ceil(width / spacing) + 1, Math.ceil(depth / spacing) + 1];
  const relief = dice.pick([0, 1, 2, 4, 8]);
  const waves = [0, 1, 2].map(() => ({ angle: dice.between(0, 7), phase: dice.between(0, 7) }));
  const isTerraced = dice.chance(0.2);
  const holeOdds = dice.pick([0, 0, 0.015]);
  const heights = Float32Array.from({ length: columns * rows }, (_, i) => {
    const [x, y] = [(i % columns) * spacing, Math.floor(i / columns) * spacing];
    let height = relief * dice.between(-0.1, 0.1);
    for (const { angle, phase } of waves) {
      height +=
        relief * Math.sin(phase + (2 * Math.PI * (x * Math.cos(angle) + y * Math.sin(angle))) / wavelength);
    }
    if (dice.chance(holeOdds)) return NaN;
    return isTerraced ? Math.round(height) : height;
  });
  const [west, south] = dice.pick([
    [0, 0],
    [391_230, 4_711_050],
  ]);
  return { columns, rows, spacing, west, south, heights };
}

function randomZone(dice: Dice, centre: Point, cellSize: number): Zone {
  const snap = dice.chance(0.4) ? (value: number) => Math.round(value / 5) * 5 : (value: number) => value;
  const around = (corners: number, radius: number): Position[] =>
    Array.from({ length: corners }, (_, i) => {
      const [angle, length] = [
        (2 * Math.PI * (i + dice.roll() / 2)) / corners,
        radius * dice.between(0.6, 1),
      ];
      return [snap(centre.x + length * Math.cos(angle)), snap(centre.y + length * Math.sin(angle))];
    });
  const closed = (ring: Position[]) => [...ring, ring[0]];
  const rule = dice.pick(['avoid', 'water', 'cost', 'cost'] as const);
  const radius = cellSize * dice.between(1, rule === 'cost' ? 7 : 3);
  const zone = { name: 'Zone', rule, price: rule === 'cost' ? dice.pick([0.5, 3, 1e4]) : undefined };
  if (dice.chance(0.4)) {
    const coordinates = around(dice.whole(2, 4), radius);
    return { ...zone, width: dice.pick([0.2, 4, 10, 23]), geometry: { type: 'LineString', coordinates } };
  }
  const rings = [around(dice.whole(3, 9), radius), ...(dice.chance(0.4) ? [around(4, radius / 3)] : [])];
  return { ...zone, geometry: { type: 'Polygon', coordinates: rings.map(closed) } };
}

function randomSpan(dice: Dice, cellSize: number): SpanSettings {
  const minLength = cellSize * dice.pick([0, 1.2, 2, 3]);
  return {
    minLength,
    maxLength: minLength + cellSize * dice.pick([2, 3.3, 5]),
    clearance: dice.pick([0, 0.3, 1.1, 10]),
    maxGrade: dice.pick([5, 12, 30]),
    lengthWeight: dice.pick([0, 0.7, 1.5, 3]),
    slopeWeight: dice.pick([0, 20, 200]),
  };
}

function randomSettings(dice: Dice, cellSize: number): TraceSettings {
  return {
    algorithm: 'astar',
    cellSize,
    neighbourhood: dice.pick(NEIGHBOURHOODS),
    reach: dice.whole(1, 3),
    maxGrade: dice.pick([0, 5, 10, 10, 20, 20, 40]),
    maxTurn: dice.pick([0, 45, 60, 90, 90, 100, 135, 180]),
    lengthWeight: dice.pick([0, 1, 1, 1, 2.5]),
    slopeWeight: dice.pick([0, 5, 80, 80]),
    slopeExponent: dice.pick([0, 0.5, 1, 2, 2, 3]),
    turnWeight: dice.pick([0, 10, 10, 200]),
    turnExponent: dice.pick([0, 0.5, 1, 3, 3]),
    tunnels: dice.chance(0.4) ? randomSpan(dice, cellSize) : undefined,
    bridges: dice.chance(0.4) ? randomSpan(dice, cellSize) : undefined,
  };
}
