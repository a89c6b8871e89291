import type { Point3 } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import { anyWay, distance3, moved, ORIGIN, towards, unit, UP } from '../../geometry/vector';
import { crownRadiusAt, ROOT_DEPTH, type Shape } from './species';

/** A joint of a tree of height 1. Each comes after its parent in a skeleton. */
export interface Joint extends Point3 {
  parent?: Joint;
  /** How many twigs' ends it carries. */
  tips: number;
}

interface Attractor extends Point3 {
  nearest: Joint;
}

/** `leader` is the height to which the trunk rises by itself, and `lift` how much the branches turn upwards. */
const HABITS = {
  broadleaf: { attractors: 520, step: 0.045, reached: 0.062, leader: 0.3, lift: 0.2 },
  conifer: { attractors: 900, step: 0.03, reached: 0.031, leader: 0.99, lift: -0.2 },
};
const MOST_ROUNDS = 36;
const LOBES = 3;

/** Space colonisation (Runions, Lane and Prusinkiewicz, 2007): twigs grow towards the free space nearest them. */
export function growSkeleton(shape: Shape, random: Random): Joint[] {
  const { attractors: count, step, reached, leader, lift } = HABITS[shape.species];
  const joints: Joint[] = [{ x: 0, y: 0, z: -ROOT_DEPTH, tips: 0 }];
  for (let z = shape.crownBase; z <= leader; z += step)
    joints.push({ x: 0, y: 0, z, parent: joints.at(-1), tips: 0 });

  let attractors: Attractor[] = fillCrown(shape, count, random).map((point) => ({
    ...point,
    nearest: joints[0],
  }));
  let shoots = [...joints];
  for (let round = 0; round < MOST_ROUNDS && shoots.length > 0; round++) {
    for (const attractor of attractors)
      for (const shoot of shoots)
        if (distance3(attractor, shoot) < distance3(attractor, attractor.nearest)) attractor.nearest = shoot;
    attractors = attractors.filter((attractor) => distance3(attractor, attractor.nearest) > reached);

    const pulls = new Map<Joint, Point3>();
    for (const { nearest, ...point } of attractors)
      pulls.set(nearest, moved(pulls.get(nearest) ?? ORIGIN, towards(nearest, point)));
    shoots = [...pulls]
      .map(([parent, pull]) => {
        // The jitter frees a twig that is pulled equally two ways.
        const way = unit(moved(moved(unit(pull), UP, lift), anyWay(random), 0.3));
        return { ...moved(parent, way, step), parent, tips: 0 };
      })
      .filter((shoot) => joints.every((joint) => distance3(joint, shoot) > 0.4 * step));
    joints.push(...shoots);
  }

  for (const joint of [...joints].reverse()) {
    joint.tips ||= 1;
    if (joint.parent) joint.parent.tips += joint.tips;
  }
  return joints;
}

function fillCrown(shape: Shape, count: number, random: Random): Point3[] {
  const phase = 2 * Math.PI * random();
  const points: Point3[] = [];
  while (points.length < count) {
    const z = shape.crownBase + (1 - shape.crownBase) * random();
    const bearing = 2 * Math.PI * random();
    const out = shape.crownRadius * Math.sqrt(random());
    const lobe = 0.8 + 0.32 * Math.sin(LOBES * bearing + phase) * Math.sin(13 * z + phase);
    if (out < lobe * crownRadiusAt(shape, z))
      points.push({ x: out * Math.cos(bearing), y: out * Math.sin(bearing), z });
  }
  return points;
}
