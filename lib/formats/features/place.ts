import { clipLine, clipRing, ringArea } from '../../geometry/clip';
import type { Point } from '../../geometry/point';
import { boxAround } from '../../geometry/segment';
import type { Position } from '../../land';
import { isGeographic, WGS84, type Crs } from '../../terrain/crs';
import { boxOf, type Grid } from '../../terrain/height-field';
import type { TerrainLayout } from '../../terrain/terrain';
import { shiftWarnings } from '../crs/datum-shift';
import { transformerFor } from '../crs/transformer';
import { swapped, type FeatureSet, type Layer } from '../features';
import { closed, withoutRepeats } from './collector';
import {
  Ambiguity,
  fitsDegrees,
  TERRAIN_COORDINATES,
  type Feature,
  type FeatureChoices,
  type Remarks,
} from './feature';
import { reprojector, type Reprojector } from './reproject';

/** Positions are rounded to this, m. */
const STEP = 0.01;

/** The features in the terrain's metres, cut at its edge. What that leaves out is added to the remarks. */
export async function placeFeatures(
  set: FeatureSet,
  layout: TerrainLayout,
  choices: FeatureChoices = {},
): Promise<Feature[]> {
  const { subject, layers, remarks } = set;
  const ask = (cause: string, topic: Ambiguity['topic']): Ambiguity =>
    new Ambiguity(`${subject} cannot be imported. ${cause}`, topic);
  if (!layout.frame.crs && layers.some(({ crs }) => crs)) {
    throw ask(
      "It is placed on Earth, and this terrain is not. It can be read only if its numbers are the terrain's own coordinates.",
      'crs',
    );
  }
  const projections: Reprojector[] = [];
  for (const layer of layers) {
    const named =
      layer.crs ?? (choices.crs === TERRAIN_COORDINATES ? null : inferCrs(layer, layout, remarks));
    const crs = named ?? layout.frame.sourceCrs;
    projections.push(reprojector(crs, layout, await transformerFor([crs, layout.frame.crs])));
    for (const warning of await shiftWarnings(crs, layout)) remarks.note(warning);
  }
  let cutCount = 0;
  const placed = layers.flatMap(({ features }, layer) =>
    features.flatMap((feature) => {
      const { pieces, isCut } = place(feature, projections[layer], layout.grid);
      if (pieces.length === 0) remarks.skip('off the terrain', feature.name);
      else if (isCut) cutCount++;
      return pieces;
    }),
  );
  if (cutCount > 0) remarks.note(`Cut at the edge of the terrain: ${cutCount}.`);
  if (placed.length > 0) return placed;

  const landsSwapped = layers.some(({ features }, layer) =>
    features.some((feature) => place(swapped(feature), projections[layer], layout.grid).pieces.length > 0),
  );
  if (landsSwapped)
    throw ask('It lies off the terrain, but would lie on it with east and north swapped.', 'swapsAxes');
  const [{ crs, features }] = layers.filter((layer) => layer.features.length > 0);
  const start = features[0].paths[0][0].map((value) => Number(value.toPrecision(8))).join(', ');
  const system = crs ? `in ${crs.name}` : 'and it names no coordinate system';
  throw ask(`All of it lies off the terrain. It starts at ${start}, ${system}.`, 'crs');
}

/** Null stands for the coordinates of the terrain's own file. */
function inferCrs({ file, features }: Layer, { frame }: TerrainLayout, remarks: Remarks): Crs | null {
  if (!frame.crs) return null;
  const lead = `${file} names no coordinate system. It was read`;
  if (fitsDegrees(features) || fitsDegrees(features.map(swapped))) {
    remarks.note(`${lead} as longitude and latitude in WGS 84.`);
    return WGS84;
  }
  // Numbers too large for degrees cannot be in the system of a terrain that came in degrees.
  const crs = frame.sourceCrs && !isGeographic(frame.sourceCrs) ? frame.sourceCrs : frame.crs;
  remarks.note(`${lead} in that of the terrain, ${crs.name}.`);
  return crs;
}

interface Placed {
  pieces: Feature[];
  isCut: boolean;
}

function place(feature: Feature, reproject: Reprojector, grid: Grid): Placed {
  const parts = reproject(feature).map((paths) => cutAtEdge(feature, paths, grid));
  return { pieces: parts.flatMap(({ pieces }) => pieces), isCut: parts.some(({ isCut }) => isCut) };
}

function cutAtEdge(feature: Feature, paths: Point[][], grid: Grid): Placed {
  // Rounding must not push a point back over the edge.
  const inner = boxOf(grid, feature.kind === 'line' ? -STEP : 0);
  const { west, south, east, north } = boxAround(paths.flat(), 0);
  const isCut = west < inner.west || east > inner.east || south < inner.south || north > inner.north;
  const piece = (kept: Point[][]): Feature => ({ ...feature, paths: kept.map(rounded) });
  if (feature.kind === 'point') return { pieces: isCut ? [] : [piece(paths)], isCut };
  if (feature.kind === 'line') {
    const pieces = (isCut ? clipLine(paths[0], inner) : paths).map((line) => piece([line]));
    return { pieces: pieces.filter(({ paths: [line] }) => line.length > 1), isCut };
  }

  const [outline, ...holes] = paths.map((ring) => ringArea(clipRing(ring, inner)));
  if (isCut && outline - holes.reduce((sum, area) => sum + area, 0) < STEP) return { pieces: [], isCut };
  // A cut leaves edges along the box, which must not bar a route that follows the terrain's edge.
  const outer = boxOf(grid, grid.spacing);
  const [first, ...others] = paths.map((ring) => closed(rounded(isCut ? clipRing(ring, outer) : ring)));
  const rings = [first, ...others.filter((ring) => ring.length > 3)];
  return { pieces: first.length > 3 ? [{ ...feature, paths: rings }] : [], isCut };
}

function rounded(path: readonly Point[]): Position[] {
  const round = (metres: number): number => Math.round(metres / STEP) / (1 / STEP);
  return withoutRepeats(path.map(({ x, y }) => [round(x), round(y)]));
}
