import { costModelOf, likelyValue } from '../../../cost';
import type { Strata } from '../../../land';
import {
  cheapestWall,
  depthAcross,
  halfOf,
  measureSection,
  SIDES,
  type DesignInput,
  type Section,
} from '../../../road';
import type { HeightField } from '../../../terrain/height-field';

/** Every lattice of a design asks for the same sections, and on layered ground they take as long as a search. */
const kept = new Map<string, Section[]>();
const MOST_KEPT = 12;

/** The sections on a plane, for each of its slopes across the road, and within that for each depth. */
export function sectionsOnPlanes(
  input: DesignInput,
  strata: Strata | undefined,
  slopes: readonly number[],
  depths: readonly number[],
): Section[] {
  const { standard, prices } = input;
  const rates = { value: likelyValue(costModelOf(input).haul, false), footprint: prices.land ?? 0 };
  const key = JSON.stringify([standard, prices, strata, rates]);
  const sections =
    kept.get(key) ??
    slopes.flatMap((slope) => {
      const plane = tiltedPlane(slope, standard.width + 100);
      return depths.map((depth) => sectionOn(plane, input, { depth, strata, ...rates }));
    });
  if (kept.size >= MOST_KEPT && !kept.has(key)) kept.clear();
  kept.set(key, sections);
  return sections;
}

function sectionOn(
  plane: HeightField,
  input: DesignInput,
  { depth, strata, ...rates }: { depth: number; strata?: Strata; value: number; footprint: number },
): Section {
  const { standard, prices } = input;
  const centre = { x: 0, y: 0, z: -depth, heading: 0, strata };
  if (prices.wallRise === undefined) return measureSection(plane, standard, centre);
  const wallRates = { ...rates, costs: costModelOf(input), place: { x: 0, y: 0, depth } };
  const [leftWallAt, rightWallAt] = SIDES.map((side) =>
    cheapestWall(depthAcross(plane, centre, side), standard, halfOf(standard.width, centre, side), wallRates),
  );
  return measureSection(plane, standard, { ...centre, leftWallAt, rightWallAt });
}

/** Rises to the north through height 0 at the origin. */
function tiltedPlane(slope: number, reach: number): HeightField {
  const heights = Float32Array.from([-1, -1, 1, 1], (side) => side * slope * reach);
  return { columns: 2, rows: 2, spacing: 2 * reach, west: -reach, south: -reach, heights };
}
