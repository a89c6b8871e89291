import { ARCHITECTURES, BUILDING_USES, type TownPlan } from '../towns';
import { packNumbers, unpackNumbers } from './packed-numbers';

// A town's plan as packed numbers. docs/internals/towns.md gives their order.
const PER_METRE = 100;
const PER_RADIAN = 1000;
/** Of a packed number: enough for any safe integer. */
const MOST_BYTES = 8;
/** Metres, and floors. Nothing that is generated comes near, and whoever draws a plan may rely on it. */
const LIMITS = { size: 200, streetLength: 1000, floors: 40 };

export function packPlan({ streets, buildings }: TownPlan): string {
  const numbers = [streets.length, buildings.length];
  const last = { x: 0, y: 0 };
  const addLength = (metres: number): number => numbers.push(Math.round(metres * PER_METRE));
  function addPlace(point: typeof last): void {
    for (const axis of ['x', 'y'] as const) {
      const value = Math.round(point[axis] * PER_METRE);
      numbers.push(value - last[axis]);
      last[axis] = value;
    }
  }
  for (const { from, to, width } of streets) {
    addPlace(from);
    addPlace(to);
    addLength(width);
  }
  for (const building of buildings) {
    addPlace(building);
    numbers.push(Math.round(building.facing * PER_RADIAN));
    addLength(building.width);
    addLength(building.depth);
    numbers.push(
      building.floors,
      BUILDING_USES.indexOf(building.use),
      ARCHITECTURES.indexOf(building.architecture),
    );
  }
  return packNumbers(numbers);
}

/** Undefined where the text is damaged, or of a newer version. */
export function unpackPlan(text: string): TownPlan | undefined {
  const numbers = unpackNumbers(text, MOST_BYTES);
  try {
    return numbers && planFrom(numbers);
  } catch {
    return undefined;
  }
}

function planFrom(numbers: readonly number[]): TownPlan {
  let at = 0;
  const next = (least = -Number.MAX_SAFE_INTEGER, most = Number.MAX_SAFE_INTEGER): number => {
    const value = numbers[at++];
    if (value >= least && value <= most) return value;
    throw new RangeError('A number of the plan is missing or out of range.');
  };
  const last = { x: 0, y: 0 };
  const place = (reach = Number.MAX_SAFE_INTEGER): typeof last => ({
    x: (last.x += next(-reach, reach)) / PER_METRE,
    y: (last.y += next(-reach, reach)) / PER_METRE,
  });
  const size = (): number => next(1, LIMITS.size * PER_METRE) / PER_METRE;
  const [streetCount, buildingCount] = [next(0, numbers.length), next(0, numbers.length)];
  return {
    streets: Array.from({ length: streetCount }, () => ({
      from: place(),
      to: place(LIMITS.streetLength * PER_METRE),
      width: size(),
    })),
    buildings: Array.from({ length: buildingCount }, () => ({
      ...place(),
      facing: next() / PER_RADIAN,
      width: size(),
      depth: size(),
      floors: next(1, LIMITS.floors),
      use: BUILDING_USES[next(0, BUILDING_USES.length - 1)],
      architecture: ARCHITECTURES[next(0, ARCHITECTURES.length - 1)],
    })),
  };
}
