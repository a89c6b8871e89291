// The descent trusts derivatives that are written by hand. Each is checked here against central differences.
import { describe, expect, test } from 'vitest';
import { withTerm } from '../../../testing/cost-terms';
import { houseAt } from '../../../testing/people';
import { box, fieldOf, inputFor, level } from '../../../testing/roads';
import { seeds } from '../../../testing/seeds';
import { seededRandom } from '../../geometry/random';
import { buildRoad } from '../../road';
import { GroundProbe } from '../../terrain/ground-probe';
import { Line, LineGeometry } from './descent/line';
import { Accumulator } from './descent/accumulator';
import { LocalModel } from './descent/local-model';
import { Jacobian, type Shape } from './descent/shape';
import { EarthPrice } from './objective/earth-price';
import { addPlanRules, addProfileRules, addSlopeLimits } from './objective/geometry-rules';
import { addDrainage } from './objective/drainage';
import { halvesAlong, halvesOf } from './objective/halves';
import { addMeanGrade } from './objective/mean-grade';
import { addSteering } from './objective/steering';
import { addBetweenSamples } from './objective/between-samples';
import { profileObjective } from './objective/objectives';
import { addEncounters, addVias } from './objective/passing';
import { SamplePrice } from './objective/sample-price';
import { stageOf } from './objective/stage';
import { planShape } from './refine/plan-shape';
import { profileShape } from './refine/profile-shape';

const SEEDS = seeds(3, 20);
const STEP = 1e-6;
const AXES = ['x', 'y', 'z'] as const;
const rough = (x, y) => 14 * Math.sin(x / 47) * Math.cos(y / 31) + 5 * Math.sin((x + 2 * y) / 19);

function stageFor(setting = {}, land = {}) {
  const input = inputFor(level(0), { ground: rough, ...setting });
  return stageOf({ ...input, land: { ...input.land, ...land } }, 1000, { margin: 1, stiffness: 1 });
}

/**
 * Compares a derivative with the differences on both sides. They disagree at a kink, where any value between them
 * will do.
 */
function expectDerivative(actual: number, valueAt: (step: number) => number, tolerance = 1e-4): void {
  const sides = [-STEP, STEP].map((step) => (valueAt(step) - valueAt(0)) / step);
  const slack = tolerance * Math.max(...sides.map(Math.abs)) + (1e-14 * Math.abs(valueAt(0))) / STEP + 1e-5;
  expect(actual).toBeGreaterThan(Math.min(...sides) - slack);
  expect(actual).toBeLessThan(Math.max(...sides) + slack);
}

/** A line of samples about 15 m apart that wanders in plan, `depth` below the ground give or take `spread`. */
function wandering(seed: number, depth: number, spread: number, field = fieldOf(rough)): Line {
  const random = seededRandom(seed);
  const probe = new GroundProbe(field);
  return Line.through(
    Array.from({ length: 16 }, (_, index) => {
      const [x, y] = [300 + 15 * index + 4 * random(), 12 * random()];
      return { x, y, z: probe.read(x, y, 0) - depth + spread * (2 * random() - 1) };
    }),
  );
}

/** Every coordinate of every sample is a variable. */
function coordinatesOf(line: Line): Shape<Line> {
  const stateAt = (values) =>
    Line.through(
      line.points().map((_, at) => ({ x: values[3 * at], y: values[3 * at + 1], z: values[3 * at + 2] })),
    );
  return {
    variables: line
      .points()
      .flatMap((point, at) => AXES.map((axis) => ({ value: point[axis], samples: [at, at + 1] }))),
    stateAt,
    lay: (values) => ({ line: stateAt(values), bounds: [] }),
  };
}

/**
 * Checks the local model's slope in each coordinate, and returns how many have one. `add` gets the moved line, and
 * the line as it was, for what the model holds fixed during a step.
 */
function expectModel(
  line: Line,
  add,
  isChecked: (sample: number, axis: string) => boolean = () => true,
): number {
  const shape = coordinatesOf(line);
  const values = Float64Array.from(shape.variables, ({ value }) => value);
  const geometry = new LineGeometry(line);
  const model = new LocalModel(new Jacobian(shape, values, shape.lay(values)), geometry);
  add(geometry, new Accumulator(model), geometry);
  // The shape's variables are the first coordinates.
  const slopes = new Float64Array(values.length);
  const addRow = ({ starts, columns, values: changes }, row, weight) => {
    for (let at = starts[row]; at < starts[row + 1]; at++) slopes[columns[at]] += weight * changes[at];
  };
  for (let row = 0; row < model.linearRows.count; row++) addRow(model.linearRows, row, 1);
  const { count, row, sign, excess, weight } = model.hinges;
  for (let at = 0; at < count; at++)
    if (excess[at] > 0) addRow(model.hingeRows, row[at], sign[at] * weight[at]);

  const checked = [...slopes.keys()].filter((variable) =>
    isChecked(Math.floor(variable / 3), AXES[variable % 3]),
  );
  for (const variable of checked) {
    expectDerivative(slopes[variable], (step) => {
      const sum = new Accumulator();
      add(new LineGeometry(shape.stateAt(values.with(variable, values[variable] + step))), sum, geometry);
      return sum.total;
    });
  }
  return checked.filter((variable) => slopes[variable] !== 0).length;
}

/** The samples where they have moved to, with the lengths, headings and stations that they had. */
function frozen(moved: LineGeometry, { length, heading, s }: LineGeometry): LineGeometry {
  return Object.assign(moved, { length, heading, s });
}

/** The price of every sample, with its penalties. */
function samplePrices(stage) {
  return (moved, sum, near) => {
    const pricer = new SamplePrice(stage, frozen(moved, near), sum);
    for (let sample = 0; sample < moved.line.count; sample++) {
      const price = pricer.ofFree(sample, true);
      sum.price += price * near.shareOf(sample);
    }
  };
}

describe.each(SEEDS)('with seed %i', (seed) => {
  const random = seededRandom(seed);
  const places = Array.from({ length: 40 }, () => ({ x: 1000 * random(), y: 200 * random() }));

  test('the steering of a free line', () => {
    const stage = stageFor({ standard: { minArcLength: 20, spirals: true } });
    const add = (moved, sum, near) =>
      addSteering(stage, Object.assign(moved, { length: near.length, s: near.s }), sum);
    expect(expectModel(wandering(seed, 0, 3), add)).toBeGreaterThan(20);
  });

  test('the mean grade, and the drainage of a tunnel', () => {
    const stage = stageFor({ standard: { maxMeanGrade: 0.5, meanGradeLength: 60, drainedTunnels: true } });
    const spans = [0, 3, 7, 11].map((from) => ({ from, to: from + 4, share: 15 }));
    const isLevel = (_, axis) => axis === 'z';
    const line = wandering(seed, 30, 6);
    expect(
      expectModel(line, (moved, sum) => addMeanGrade(stage, moved, sum, spans, []), isLevel),
    ).toBeGreaterThan(2);
    const underground = Array(line.count).fill(1);
    expect(
      expectModel(line, (moved, sum) => addDrainage(stage, moved, sum, underground), isLevel),
    ).toBeGreaterThan(2);
  });

  test('the slope of the ground', () => {
    const probe = new GroundProbe(fieldOf(rough));
    for (const { x, y } of places) {
      probe.read(x, y, 0);
      const { eastward, northward } = probe;
      expectDerivative(eastward, (step) => probe.read(x + step, y, 0));
      expectDerivative(northward, (step) => probe.read(x, y + step, 0));
    }
  });

  test.each([
    ['at constant rates', undefined],
    ['by depth', { basis: 'cut', rate: () => ({ atDepth: (depth) => 30 + depth }) }],
    ['by place', { basis: 'fill', rate: () => ({ at: ({ x, y, depth }) => 50 + x / 10 + y / 7 - depth }) }],
    ['with walls by place', { basis: 'wall', rate: () => ({ at: ({ x }) => x }) }],
    [
      'for each metre by place',
      { basis: 'formation', rate: () => ({ at: ({ y, depth }) => y + depth ** 2 }) },
    ],
  ])('the price of a cross-section, %s', (_, term) => {
    if (term) withTerm(term);
    // The second ground is too steep for a slope to daylight, so it has walls.
    for (const ground of [rough, (x, y) => 1.1 * y + Math.sin(x / 47)]) {
      const stage = stageFor({ ground, prices: { trial: 1 } });
      const [earth, probe] = [new EarthPrice(stage), new GroundProbe(stage.input.land.field)];
      const priceAt = ({ x, y, z }, heading) => {
        earth.measure(
          { x, y, depth: probe.read(x, y, z) - z },
          z,
          heading,
          halvesOf(stage.input.standard, {}),
        );
        return earth.price;
      };
      let checked = 0;
      places.forEach(({ x, y }, index) => {
        const [point, heading] = [{ x, y, z: probe.read(x, y, 0) + index - 20 }, Math.sin(index) / 3];
        priceAt(point, heading);
        // On the ramp to a daylight limit, the model holds the size of the jump fixed.
        if (earth.daylightLimit.weight > 0 && earth.daylightLimit.excess > 0) return;
        const slopes = { x: earth.perX, y: earth.perY, z: earth.perZ };
        for (const axis of AXES)
          expectDerivative(slopes[axis], (step) =>
            priceAt({ ...point, [axis]: point[axis] + step }, heading),
          );
        checked++;
      });
      expect(checked).toBeGreaterThan(30);
    }
  });

  test('the ramp to a daylight limit', () => {
    const stage = stageFor({ ground: (x, y) => 1.1 * y + x / 50 });
    const earth = new EarthPrice(stage);
    const { x, y } = places[0];
    const point = { x, y, z: 1.1 * (y - 4) + x / 50 - 0.3 };
    const priceAt = ({ x, y, z }) => (
      earth.measure({ x, y, depth: 0 }, z, 0, halvesOf(stage.input.standard, {})),
      earth.price
    );
    priceAt(point);
    const { weight, excess, perX, perY, perZ } = earth.daylightLimit;
    expect(Math.min(weight, excess)).toBeGreaterThan(0);
    const slopes = {
      x: earth.perX + weight * perX,
      y: earth.perY + weight * perY,
      z: earth.perZ + weight * perZ,
    };
    // The heights are in single precision, so the plane is not quite even, and the jump changes a little.
    for (const axis of AXES)
      expectDerivative(slopes[axis], (step) => priceAt({ ...point, [axis]: point[axis] + step }), 1e-2);
  });

  test('the length, heading and slope of a segment', () => {
    const quantities = ({ length, heading, slope }, sum) => {
      for (let segment = 0; segment < length.length; segment++) {
        sum.price += 2 * length[segment] + segment * heading[segment] - 5 * (segment + 1) * slope[segment];
        sum.model?.linear().segment(segment, 2, segment, -5 * (segment + 1));
      }
    };
    expect(expectModel(wandering(seed, 0, 5), quantities)).toBe(48);
  });

  test('the rules in plan and in profile, with tie-ins', () => {
    const waypoints = [0, 1000].map((x) => ({ x, y: 0, heading: 20, grade: 2 }));
    const stage = stageFor({ waypoints, prices: { turning: 300 } });
    const line = wandering(seed, 0, 3);
    const [radii, slopes] = [new Float64Array(16).fill(80), new Float64Array(15).fill(0.05)];
    for (const add of [
      (geometry, sum) => addPlanRules(stage, geometry, sum, radii),
      (geometry, sum) => addProfileRules(stage, geometry, sum),
      (geometry, sum) => addSlopeLimits(stage, geometry, sum, slopes, 15),
    ])
      expect(expectModel(line, add)).toBeGreaterThan(25);
  });

  test.each([
    ['a ridge too deep for a steep road', 27, 1],
    ['a ridge', 27, 100],
    ['a gully', -20, 100],
  ])('%s, between two samples', (_, depth, maxTunnelGrade) => {
    const stage = stageFor({ standard: { maxTunnelGrade } });
    const add = (moved, sum, near) => {
      const held = Object.assign(frozen(moved, near), { curvatureAt: () => 0 });
      addBetweenSamples(
        stage,
        held,
        sum,
        near.s.map(() => 1),
      );
    };
    expect(expectModel(wandering(seed, depth, 1), add)).toBeGreaterThan(10);
  });

  test('a via point', () => {
    const waypoints = [0, 400, 1000].map((x) => ({ x, y: 60, tolerance: 5 }));
    const stage = stageFor({ waypoints });
    expect(
      expectModel(wandering(seed, 0, 3), (geometry, sum) => addVias(stage, geometry, sum, [6])),
    ).toBeGreaterThan(1);
  });

  // The model takes the other stretch, and the level at the nearest point on it, as fixed.
  test.each([false, true])('a stretch near another, as an overpass: %s', (isOverpass) => {
    const line = wandering(
      seed,
      0,
      0,
      fieldOf(() => 0),
    );
    line.set(14, line.x[3] + 1, line.y[3] + 2, 1);
    const stage = stageFor();
    const add = (geometry, sum) =>
      addEncounters(stage, geometry, sum, [{ sample: 14, other: 3, isOverpass, price: 0 }]);
    expect(expectModel(line, add, (sample) => sample === 14)).toBe(isOverpass ? 1 : 3);
  });

  test.each([
    ['a road', 8, 2],
    ['a tunnel with too little cover', 45, 3],
    ['a bridge', -40, 5],
  ])('the price of %s', (_, depth, spread) => {
    const ground = (x, y) => rough(x, y) / 4;
    const line = wandering(seed, depth, spread, fieldOf(ground));
    const stage = stageFor({ ground, standard: { maxTunnelGrade: 100, maxGrade: 100, minCover: 50 } });
    expect(expectModel(line, samplePrices(stage))).toBeGreaterThan(40);
  });

  test('the price of a tunnel by place', () => {
    withTerm({
      basis: 'length',
      kinds: ['tunnel'],
      rate: () => ({ at: ({ x, y, depth }) => x + 2 * y + 3 * depth }),
    });
    const stage = stageFor({ prices: { trial: 1 }, standard: { maxTunnelGrade: 100, maxGrade: 500 } });
    expect(expectModel(wandering(seed, 60, 0), samplePrices(stage))).toBeGreaterThan(40);
  });

  test('zones, buildings and people', () => {
    const zones = [box('avoid', [200, 400], [8, 90]), { ...box('cost', [420, 700], [-90, 5]), price: 900 }];
    const land = {
      buildings: [houseAt(450, 14), houseAt(490, -3)],
      towns: [{ x: 500, y: 200, population: 3000 }],
    };
    const stage = stageFor({ ground: () => 0, zones, prices: { peopleWeight: 3 } }, land);
    const line = wandering(
      seed,
      2,
      0.5,
      fieldOf(() => 0),
    );
    line.y.forEach((y, at) => (line.y[at] = 6 + y / 1e7));
    // The model holds fixed a building's clearance, which depends on the depth, and its split between two samples.
    expect(expectModel(line, samplePrices(stage), (_, axis) => axis === 'y')).toBeGreaterThan(12);
  });

  test('a profile with its kinds settled', () => {
    const ground = (x, y) => rough(x, y) / 4;
    const stage = stageFor({ ground });
    const line = wandering(seed, 6, 3, fieldOf(ground));
    line.z[2] -= 30;
    line.z[5] += 30;
    const settled = line
      .points()
      .map((_, at) => ({ kind: ['road', 'tunnel', 'bridge'][Math.floor(at / 6)], lowestDeck: 4 }));
    const halves = halvesAlong(stage, new LineGeometry(line));
    const add = (geometry, sum, near) =>
      profileObjective(stage, near, { settled, halves, slopeLimits: Array(15).fill(0.06), sightLines: [] })(
        geometry,
        sum,
      );
    expect(expectModel(line, add, (_, axis) => axis === 'z')).toBe(16);
  });

  // One layout measures many variables at once, which is right only if each lists all that it moves.
  test.each(['plan', 'profile'])('the Jacobian of a %s', (name) => {
    const stage = stageFor({ standard: { spirals: true, minRadius: 30 } });
    const draw = seededRandom(seed);
    const plan = Array.from({ length: 9 }, (_, at) => ({
      x: 125 * at,
      y: 50 * (at % 2) + 20 * draw(),
      radius: 50,
    }));
    const profile = Array.from({ length: 9 }, (_, at) => ({
      s: 130 * at,
      z: 6 * draw(),
      length: at % 8 && 60,
    }));
    const road = buildRoad(stage.input, { plan, profile });
    const [s, z] = ['s', 'z'].map((key) => road.stations.map((station) => station[key]));
    const shape =
      name === 'plan'
        ? planShape(stage, { points: road.alignment.plan, s, z })
        : profileShape(stage, road.stations, road.alignment.profile);
    const values = Float64Array.from(shape.variables, ({ value }) => value);
    const layout = shape.lay(values);
    const { order, rows, firstBound } = new Jacobian(shape, values, layout);
    const entry = (place, coordinate) => {
      const at = rows.columns.indexOf(coordinate, rows.starts[place]);
      return at >= 0 && at < rows.starts[place + 1] ? rows.values[at] : 0;
    };
    const errors = order.flatMap((variable, place) => {
      const [before, after] = [-STEP, STEP].map((step) =>
        shape.lay(values.with(variable, values[variable] + step)),
      );
      const error = (actual, valueIn) => {
        const expected = (valueIn(after) - valueIn(before)) / (2 * STEP);
        return Math.abs(actual - expected) / (1 + Math.abs(expected));
      };
      return [
        ...[...layout.line.x.keys()].flatMap((at) =>
          AXES.map((axis, index) => error(entry(place, 3 * at + index), ({ line }) => line[axis][at])),
        ),
        ...layout.bounds.map((_, at) =>
          error(entry(place, firstBound + at), ({ bounds }) => bounds[at].value),
        ),
      ];
    });
    expect(errors.reduce((a, b) => Math.max(a, b))).toBeLessThan(1e-3);
  });
});
