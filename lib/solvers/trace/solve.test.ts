import { expect, test } from 'vitest';
import { boxZone, fieldOf, problemOn } from '../../../testing/trace-problems';
import { InputError } from '../../input-error';
import { finish } from '../../jobs/job';
import type { Position, Zone } from '../../land';
import type { GroundMask } from '../no-route';
import type { TraceFound, TraceNotFound, TraceProblem } from './problem';
import { ALGORITHMS, DEFAULT_SPANS } from './settings';
import { cellSizeFor } from './sizing';
import { solveTrace } from './solve';

const PLAIN = fieldOf(1000, 10, () => 0);
const RIDGE = fieldOf(1000, 10, (x) => Math.max(0, 100 - Math.abs(x - 500) / 2));
const GORGE = fieldOf(1000, 10, (x) => -Math.max(0, 50 - Math.abs(x - 500) / 2));
const HILLS = fieldOf(
  6000,
  20,
  (x, y) => 40 * Math.sin(x / 310) * Math.cos(y / 270) + 9 * Math.sin((x + y) / 90),
);
const ACROSS: Position[] = [
  [100, 500],
  [900, 500],
];
const COARSE = { cellSize: 50 };

function found(problem: TraceProblem): TraceFound {
  const result = finish(solveTrace(problem));
  if (result.status !== 'ok') throw new Error(result.reason);
  return result;
}

function notFound(problem: TraceProblem): TraceNotFound {
  const result = finish(solveTrace(problem));
  if (result.status === 'ok') throw new Error('A route was found.');
  return result;
}

function isShaded({ cells, columns, spacing, west, south }: GroundMask, x: number, y: number): boolean {
  return cells[Math.round((y - south) / spacing) * columns + Math.round((x - west) / spacing)] === 1;
}

function river(rule: Zone['rule'], width: number, price?: number): Zone {
  const coordinates: Position[] = [
    [520, -50],
    [520, 500],
    [520, 1050],
  ];
  return { name: 'River', rule, width, price, geometry: { type: 'LineString', coordinates } };
}

const kindsOf = ({ points }: TraceFound) => new Set(points.map(({ kind }) => kind));

test('on a plain the route is the straight line, and costs its length', () => {
  const { cost, length, points } = found(problemOn({ field: PLAIN }, ACROSS, COARSE));
  expect([cost, length]).toEqual([800, 800]);
  expect(points[0]).toEqual({ s: 0, x: 100, y: 500, z: 0, kind: 'road' });
  expect(points.at(-1)).toEqual({ s: 800, x: 900, y: 500, z: 0, kind: 'road' });
});

test('a waypoint halfway between nodes snaps east and north', () => {
  const { points } = found(problemOn({ field: PLAIN }, [[125, 475], ACROSS[1]], COARSE));
  expect(points[0]).toMatchObject({ x: 150, y: 500 });
});

test('a grade exactly at the limit is allowed', () => {
  const field = fieldOf(1000, 10, (x) => x / 10);
  expect(found(problemOn({ field }, ACROSS, { ...COARSE, neighbourhood: 'four' })).length).toBe(800);
});

test('a grade limit of 0 finds the way on a high plateau with tiny cells', () => {
  const field = fieldOf(2, 1, () => 8000);
  const ends: Position[] = [
    [0, 1],
    [2, 1],
  ];
  expect(found(problemOn({ field }, ends, { cellSize: 0.05, maxGrade: 0 })).cost).toBeCloseTo(2);
});

test('the route pays for its turn at a via point, once even if the point is doubled', () => {
  const settings = { ...COARSE, neighbourhood: 'four' as const };
  const waypoints: Position[] = [
    [100, 100],
    [500, 100],
    [501, 101],
    [500, 500],
  ];
  expect(found(problemOn({ field: PLAIN }, waypoints, settings)).cost).toBeCloseTo(
    800 + 10 * (Math.PI / 2) ** 3,
  );
});

test('waypoints that all snap to one node make a route of one point', () => {
  const result = found(
    problemOn(
      { field: PLAIN },
      [
        [100, 100],
        [110, 95],
      ],
      COARSE,
    ),
  );
  expect(result).toMatchObject({ cost: 0, length: 0, points: [{ x: 100, y: 100 }] });
});

test.each(ALGORITHMS)('%s does not step over a barrier a centimetre thick', (algorithm) => {
  const zones = [boxZone('avoid', [512, -10], [512.01, 880])];
  const { points } = found(problemOn({ field: PLAIN, zones }, ACROSS, { ...COARSE, algorithm }));
  const beyond = points.findIndex(({ x }) => x > 512);
  const [a, b] = [points[beyond - 1], points[beyond]];
  expect(a.y + ((b.y - a.y) * (512 - a.x)) / (b.x - a.x)).toBeGreaterThan(880);
});

test("a zone's boundary belongs to it", () => {
  const lengthBeside = (north: number) =>
    found(problemOn({ field: PLAIN, zones: [boxZone('avoid', [400, 0], [600, north])] }, ACROSS, COARSE))
      .length;
  expect(lengthBeside(499.999)).toBe(800);
  expect(lengthBeside(500)).toBeGreaterThan(800);
});

test('overlapping prices add up, and a line charges once where its pieces meet', () => {
  const zones = [river('cost', 30, 2), boxZone('cost', [500, -10], [600, 1010], 1)];
  expect(found(problemOn({ field: PLAIN, zones }, ACROSS, COARSE)).cost).toBeCloseTo(800 + 2 * 30 + 100);
});

test('a bridge crosses water but not a zone to avoid', () => {
  const settings = { ...COARSE, bridges: DEFAULT_SPANS.bridges };
  const over = (zone: Zone) => problemOn({ field: GORGE, zones: [zone] }, ACROSS, settings);
  expect(kindsOf(found(over(river('water', 12))))).toContain('bridge');
  expect(notFound(over(river('avoid', 12))).reason).toContain('the zones to avoid');
});

test('a tunnel passes beneath a zone to avoid', () => {
  const land = { field: RIDGE, zones: [river('avoid', 12)] };
  expect(kindsOf(found(problemOn(land, ACROSS, { ...COARSE, tunnels: DEFAULT_SPANS.tunnels })))).toContain(
    'tunnel',
  );
});

test('no road steps over a hole, and no tunnel passes under one', () => {
  const field = fieldOf(1000, 10, (x) => (x === 520 ? NaN : Math.max(0, 100 - Math.abs(x - 500) / 2)));
  const settings = { ...COARSE, maxGrade: 100, tunnels: DEFAULT_SPANS.tunnels };
  expect(notFound(problemOn({ field }, ACROSS, settings)).reason).toContain('holes');
});

test('a ditch below the water level stops a road, though every node is dry', () => {
  const field = fieldOf(1000, 10, (x) => (x === 520 ? -1 : 0));
  expect(notFound(problemOn({ field, waterLevel: -0.5 }, ACROSS, COARSE)).reason).toContain('the water');
  expect(found(problemOn({ field, waterLevel: -1 }, ACROSS, COARSE)).length).toBe(800);
});

test('sampled spans give the same route each time, and it is called approximate', () => {
  const problem = problemOn({ field: RIDGE }, ACROSS, {
    ...COARSE,
    tunnels: { ...DEFAULT_SPANS.tunnels, samples: 200 },
  });
  expect(found(problem).approximate).toBe(true);
  expect(found(problem)).toEqual(found(problem));
});

test.each(ALGORITHMS)('with no route, %s names the leg and shades the ground it reached', (algorithm) => {
  const result = notFound(
    problemOn({ field: RIDGE }, [[50, 50], ...ACROSS], { ...COARSE, maxGrade: 3, algorithm }),
  );
  expect(result.leg).toBe(1);
  expect(result.reason).toContain('from via point 1 to the goal');
  expect(result.reason).toContain('grade limit of 3 %');
  expect([isShaded(result.reached, 200, 900), isShaded(result.reached, 800, 500)]).toEqual([true, false]);
  expect(result).not.toHaveProperty('points');
});

test('where only the turn limit stands in the way, the reason says so', () => {
  const problem = problemOn({ field: PLAIN }, [...ACROSS, [900, 900]], { ...COARSE, maxTurn: 0 });
  expect(notFound(problem)).toMatchObject({ leg: 1, reason: expect.stringContaining('turn limit of 0°') });
  expect(notFound(problem).reason).not.toContain('grade');
});

test('a waypoint in a barred zone, in water or beside a hole is named as the cause', () => {
  const reasonOn = (land: Parameters<typeof problemOn>[0]) =>
    notFound(problemOn(land, [ACROSS[0], [880, 500]], COARSE)).reason;
  expect(reasonOn({ field: PLAIN, zones: [boxZone('avoid', [800, 400], [950, 600])] })).toContain(
    'The goal lies in the zone "Box"',
  );
  expect(reasonOn({ field: fieldOf(1000, 10, (x) => x / 100), waterLevel: 2 })).toContain(
    'start lies in water',
  );
  expect(reasonOn({ field: fieldOf(1000, 10, (x, y) => (x === 900 && y === 500 ? NaN : 0)) })).toContain(
    'node nearest to the goal is in a hole',
  );
});

test('bad input is refused with a sentence that names it', () => {
  const solving =
    (waypoints: Position[], settings = {}) =>
    () =>
      found(problemOn({ field: PLAIN }, waypoints, settings));
  expect(solving([ACROSS[0]])).toThrow(InputError);
  expect(solving([ACROSS[0], [1200, 500], ACROSS[1]])).toThrow('Via point 1 (1200, 500) is off the terrain');
  expect(solving(ACROSS, { slopeWeight: -1 })).toThrow('slopeWeight');
  expect(solving(ACROSS, { cellSize: 0 })).toThrow('cellSize');
  expect(solving(ACROSS, { reach: 1.5 })).toThrow('reach');
  expect(solving(ACROSS, { tunnels: { ...DEFAULT_SPANS.tunnels, minLength: 5000 } })).toThrow(
    /^The shortest of the tunnels, 5000 m, is longer than the longest, \d+ m/,
  );
});

test('a lattice too large for memory is refused before any work, with a cell size that fits', () => {
  const at = (cellSize: number) => problemOn({ field: HILLS }, ACROSS, { cellSize });
  expect(() => solveTrace(at(0.05)).next()).toThrow(/limit of 2 GB.*A cell size of 2\.5 m would fit/);
  expect(cellSizeFor(at(2.5))).toBe(2.5);
  expect(() => cellSizeFor(at(2))).toThrow(InputError);
});

test('the automatic cell size is round, grows with the route, and holds while a waypoint moves a little', () => {
  const sizeFor = (x: number, settings = {}) =>
    cellSizeFor(
      problemOn(
        { field: HILLS },
        [
          [100, 100],
          [x, x],
        ],
        settings,
      ),
    );
  expect([sizeFor(400), sizeFor(5000), sizeFor(5060)]).toEqual([10, 25, 25]);
  expect(sizeFor(5000, { algorithm: 'dijkstra' })).toBe(25);
  expect(sizeFor(5000, { tunnels: DEFAULT_SPANS.tunnels })).toBeGreaterThan(25);
});

test('a long search pauses often, with progress that never falls and ground that can be drawn', () => {
  const job = solveTrace(
    problemOn(
      { field: HILLS },
      [
        [100, 100],
        [5900, 5900],
      ],
      { cellSize: 10, maxGrade: 6 },
    ),
  );
  const fractions: number[] = [];
  let shaded = 0;
  for (const progress of job) {
    fractions.push(progress.fraction);
    if (fractions.length % 5 !== 0) continue;
    const { columns, rows, cells } = progress.searched();
    expect(Math.max(columns, rows)).toBeLessThanOrEqual(512);
    shaded = Math.max(shaded, cells.filter(Boolean).length);
  }
  expect(fractions.length).toBeGreaterThan(10);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeLessThan(1);
  expect(shaded).toBeGreaterThan(1000);
});

test('solves that take turns, or follow one another in the same memory, give what each gives alone', () => {
  const problems = [{ cellSize: 15 }, { cellSize: 100, ...DEFAULT_SPANS }].map((settings) =>
    problemOn({ field: HILLS }, [ACROSS[0], [5900, 5900]], settings),
  );
  const alone = problems.map(found);
  const paused = solveTrace(problems[0]);
  expect(paused.next().done).toBe(false);
  expect(found(problems[1])).toEqual(alone[1]);
  expect(finish(paused)).toEqual(alone[0]);
});

test('A* matches Dijkstra with far fewer states on a lattice that takes many sweeps', () => {
  const [guided, blind] = (['astar', 'dijkstra'] as const).map((algorithm) =>
    found(
      problemOn(
        { field: HILLS },
        [
          [100, 100],
          [3000, 4000],
          [5900, 1000],
        ],
        { cellSize: 40, maxGrade: 4, algorithm },
      ),
    ),
  );
  expect(guided.cost).toBeCloseTo(blind.cost, 6);
  expect(guided.expanded).toBeLessThan(blind.expanded / 2);
});
