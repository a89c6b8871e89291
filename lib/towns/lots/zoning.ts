import { wrapAngle } from '../../geometry/angle';
import { clamp } from '../../geometry/clamp';
import { headingOf } from '../../geometry/angle';
import type { Point } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import { uniform, weightedChoice } from '../model/choose';
import type { Character } from '../character/traits';
import type { Architecture, Building, BuildingUse } from '../model/town-plan';
import type { Kerb } from './blocks';
import type { LotSpec } from './lots';

type Span = readonly [least: number, most: number];

const SIZES: Record<BuildingUse, { width: Span; depth: Span }> = {
  house: { width: [7.5, 12], depth: [8, 11] },
  shop: { width: [9, 15], depth: [11, 14] },
  workshop: { width: [17, 30], depth: [13, 22] },
  farm: { width: [15, 22], depth: [9, 12] },
  hall: { width: [22, 28], depth: [14, 18] },
};

/** The seat of each government: its size beside other halls, and the depth of the square before it, m. */
const SEATS: Record<Character['government'], { scale: number; square: number }> = {
  lord: { scale: 1.4, square: 14 },
  guilds: { scale: 1, square: 22 },
  company: { scale: 1.1, square: 4 },
  council: { scale: 1.2, square: 16 },
};

const FLOOR_AREA_PER_RESIDENT = 48;

export function residentsOf({ use, width, depth, floors }: Building): number {
  const homeFloors = { house: floors, shop: floors - 1, farm: 1, workshop: 0, hall: 0 }[use];
  return Math.round((width * depth * homeFloors) / FLOOR_AREA_PER_RESIDENT);
}

export function peopleHousedIn(buildings: readonly Building[]): number {
  return buildings.reduce((sum, building) => sum + residentsOf(building), 0);
}

/** Turns a town's character into what stands where: dense and old in the middle, loose and new at the edge. */
export class Zoning {
  private readonly worksHeading: number;

  /** `radius` is the remoteness at which the town is expected to end. */
  constructor(
    private readonly character: Character,
    private readonly centre: Point,
    private readonly radius: number,
    private readonly random: Random,
  ) {
    this.worksHeading = uniform(random, -Math.PI, Math.PI);
  }

  /** The seat of government, on its square. */
  seat(): LotSpec {
    const { scale, square } = SEATS[this.character.government];
    const size = scale * clamp(0.55 + this.character.population / 6000, 0.6, 1);
    const spec = this.specFor('hall', 0, this.architectureAt(0, this.random()));
    return { ...spec, width: spec.width * size, depth: spec.depth * size, setback: square * size };
  }

  /** The rule for one block's lots. Neighbours tend to be built alike. */
  block(remotenessOf: (kerb: Kerb) => number): (kerb: Kerb) => LotSpec | undefined {
    const { random, radius } = this;
    const [taste, lateness] = [random(), uniform(random, 0.9, 1.1)];
    return (kerb) => {
      const remoteness = remotenessOf(kerb);
      const outness = remoteness / radius;
      if (outness > 1.7) return undefined;
      const use = this.useAt(kerb, outness);
      const architecture = this.architectureAt(outness, random() < 0.7 ? taste : random());
      const spec = this.specFor(use, outness, architecture);
      // Lots are taken in this order, so the noise makes the town's edge irregular.
      return { ...spec, remoteness: remoteness * lateness * uniform(random, 0.88, 1.12) };
    };
  }

  private useAt({ edge, from }: Kerb, outness: number): BuildingUse {
    const { industry, trade, farming, learning } = this.character;
    const isMain = edge.kind !== 'lane';
    const offWorks = Math.abs(wrapAngle(headingOf(this.centre, from) - this.worksHeading));
    const isInWorks = outness > 0.5 && offWorks < industry / 110;
    return weightedChoice(
      {
        house: 1,
        shop: (trade / 100) * (isMain ? 5 : 1) * Math.max(0.01, 1 - 1.7 * outness),
        workshop: (industry / 100) * (isInWorks ? 15 : 0.03),
        farm: (farming / 100) * Math.max(0, outness - 0.9) * (isMain ? 12 : 0.3),
        hall: (learning / 100) * (outness < 0.7 ? 0.025 : 0),
      },
      this.random(),
    );
  }

  private architectureAt(outness: number, roll: number): Architecture {
    const { timber, stone, modern } = this.character;
    return weightedChoice(
      { stone: stone * Math.max(0.3, 1.6 - outness), timber, modern: modern * (0.3 + outness) },
      roll,
    );
  }

  private specFor(use: BuildingUse, outness: number, architecture: Architecture): LotSpec {
    const { random, character } = this;
    const looseness = clamp((outness - 0.42) / 0.5, 0, 1);
    const usual = 1.6 + (character.floors - 1.6) * Math.max(0, 1 - outness / 0.75);
    const tallest = { house: 12, shop: 12, hall: 4, workshop: 2, farm: 2 }[use];
    const floors = clamp(
      Math.round(usual + uniform(random, -0.7, 0.7)),
      use === 'hall' ? 2 : 1,
      Math.min(tallest, architecture === 'timber' ? 4 : Infinity, Math.max(2, character.floors + 1)),
    );
    const bulk = 1 + 0.12 * Math.max(0, floors - 3);
    const yards = { house: 9 * looseness, shop: 4 * looseness, workshop: 7, farm: 50, hall: 9 }[use];
    return {
      use,
      architecture,
      floors,
      width: uniform(random, ...SIZES[use].width) * bulk,
      depth: uniform(random, ...SIZES[use].depth) * Math.sqrt(bulk),
      sideYards: yards * uniform(random, 0.7, 1.3),
      setback: Math.min(yards / 2, 9) * uniform(random, 0.7, 1.1),
      backYard: 6 * looseness,
      remoteness: 0,
    };
  }
}
