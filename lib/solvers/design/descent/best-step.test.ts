import { expect } from 'vitest';
import { seeds, testSeeds } from '../../../../testing/seeds';
import { seededRandom } from '../../../geometry/random';
import { bestStep } from './best-step';
import { Line, LineGeometry } from './line';
import { LocalModel } from './local-model';
import { Jacobian, type Shape } from './shape';

const SAMPLES = 25;
const lineAt = (levels: Float64Array) =>
  Line.through(Array.from(levels, (z, at) => ({ x: 10 * at, y: 0, z })));

/** Each sample's level is a variable. */
const LEVELS: Shape<Line> = {
  variables: Array.from({ length: SAMPLES }, (_, at) => ({ value: 0, samples: [at, at + 1] })),
  stateAt: lineAt,
  lay: (values) => ({ line: lineAt(values), bounds: [] }),
};

testSeeds('a step gains what coordinate descent on the same model does', seeds(5, 50), (seed) => {
  const random = seededRandom(seed);
  const terms = Array.from({ length: SAMPLES }, () => ({
    gradient: 20 * random() - 10,
    spring: 3 * random(),
    limit: 2 * random() - 1,
    weight: 10 * random(),
  }));
  const valueOf = (z: number[]) =>
    terms.reduce(
      (sum, { gradient, spring, limit, weight }, at) =>
        sum +
        gradient * z[at] +
        z[at] ** 2 / 2 +
        (at > 0 ? (spring * (z[at] - z[at - 1]) ** 2) / 2 : 0) +
        weight * Math.max(0, z[at] - limit),
      0,
    );

  const values = new Float64Array(SAMPLES);
  const layout = LEVELS.lay(values);
  const model = new LocalModel(new Jacobian(LEVELS, values, layout), new LineGeometry(layout.line));
  terms.forEach(({ gradient, spring, limit, weight }, at) => {
    model.linear().sample(at, 0, 0, gradient);
    model.square(1).sample(at, 0, 0, 1);
    if (at > 0)
      model
        .square(spring)
        .sample(at, 0, 0, 1)
        .sample(at - 1, 0, 0, -1);
    model.hinge(-limit, weight).sample(at, 0, 0, 1);
  });
  // As in a descent, the first gap is about as wide as the gain.
  const { step, gain } = bestStep(model, new Float64Array(SAMPLES), 1e-2, 1e4);
  const found = terms.map((_, at) => step[model.jacobian.order.indexOf(at)]);

  // Each hinge is on one variable, so this converges.
  const best = terms.map(() => 0);
  for (let sweep = 0; sweep < 200; sweep++) {
    terms.forEach(({ gradient, limit, weight }, at) => {
      const [before, after] = [at > 0 ? terms[at].spring : 0, terms[at + 1]?.spring ?? 0];
      const pull = before * (best[at - 1] ?? 0) + after * (best[at + 1] ?? 0) - gradient;
      const stiffness = 1 + before + after;
      best[at] = Math.min(pull / stiffness, Math.max(limit, (pull - weight) / stiffness));
    });
  }
  const start = valueOf(terms.map(() => 0));
  const most = start - valueOf(best);
  expect(gain).toBeCloseTo(start - valueOf(found), 4);
  expect(gain).toBeLessThan(most + 1e-4);
  // It may stop within a third of its gain.
  expect(gain).toBeGreaterThan(0.75 * most);
});
