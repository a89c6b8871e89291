import type { Point } from '../../geometry/point';
import { lineOfDesign, lineOfTrace, ShapedGround } from '../../road';
import { PART } from '../../landscape/road/mesh-builder';
import { buildRoadMeshes, framed } from '../../landscape/road/road-mesh';
import { centreOf, depthOf, widthOf } from '../../terrain/height-field';
import type { DrawnSite, ExportFormat } from './drawing';
import { encodeGlb, type Model } from './glb';
import type { Target } from './target';

const MOST_CELLS = 768;
const [GRASS, EARTH, ASPHALT, CONCRETE] = [
  [0.15, 0.24, 0.08],
  [0.3, 0.24, 0.16],
  [0.06, 0.06, 0.07],
  [0.4, 0.39, 0.36],
];
const MARKER = { height: 30, halfWidth: 6, colour: [0.8, 0.5, 0.02] };

/** The terrain with its earthworks, each road, and a marker on each site. Metres about the terrain's centre, which `asset.extras` gives. */
export const GLTF: ExportFormat = {
  label: 'glTF of terrain and road',
  extension: '.glb',
  mediaType: 'model/gltf-binary',
  usual: 'terrain',
  only: 'projected',
  units: 'metres',
  write({ terrain: { field, frame }, routes, sites = [] }, target) {
    const origin = centreOf(field);
    const lines = routes.map(({ points, design }) =>
      design ? lineOfDesign(design.road, design.standard) : lineOfTrace(points, { field, zones: [] }),
    );
    const roads = lines.map((line, index): Model => {
      const { positions, surfaces, indices } = buildRoadMeshes(origin, [framed(field, line)]).body;
      const colourOf = (part: number): number[] =>
        part === PART.asphalt || part === PART.barrel ? ASPHALT : part <= PART.shoulder ? EARTH : CONCRETE;
      return {
        name: routes[index].name,
        positions: positions.map((_, at) =>
          at % 3 === 0 ? positions[at] : at % 3 === 1 ? positions[at + 1] : -positions[at - 1],
        ),
        colours: positions.map((_, at) => colourOf(surfaces[4 * Math.floor(at / 3) + 2])[at % 3]),
        indices,
      };
    });
    const models = [
      groundModel(new ShapedGround(field, lines)),
      ...roads,
      ...sites.map((site) => markerOf(site, origin)),
    ].filter(({ indices }) => indices.length > 0);
    if (target.distortion) for (const model of models) reproject(model, origin, target);
    return encodeGlb(
      models,
      { origin: target.project(origin), crs: target.crs?.name, unit: 'm' },
      frame.credit,
    );
  },
};

/** In place. A model's x runs east from the origin, and its z south. */
function reproject({ positions, indices }: Model, origin: Point, { project, distortion }: Target): void {
  const centre = project(origin);
  for (let at = 0; at < positions.length; at += 3) {
    const { x, y } = project({ x: origin.x + positions[at], y: origin.y - positions[at + 2] });
    positions[at] = x - centre.x;
    positions[at + 2] = centre.y - y;
  }
  // A mirror turns each triangle's face down.
  if (distortion?.isMirrored) indices.reverse();
}

/** A pyramid that stands on its tip. */
function markerOf({ name, x, y, z }: DrawnSite, origin: Point): Model {
  const { height, halfWidth, colour } = MARKER;
  const [east, south] = [x - origin.x, origin.y - y];
  const top = [
    [-1, -1],
    [-1, 1],
    [1, 1],
    [1, -1],
  ].flatMap(([across, down]) => [east + across * halfWidth, z + height, south + down * halfWidth]);
  const positions = Float32Array.of(east, z, south, ...top);
  const indices = Uint32Array.of(1, 2, 3, 1, 3, 4, 0, 2, 1, 0, 3, 2, 0, 4, 3, 0, 1, 4);
  return { name, positions, colours: positions.map((_, at) => colour[at % 3]), indices };
}

function groundModel(ground: ShapedGround): Model {
  const { field } = ground;
  const spacing =
    Math.max(widthOf(field), depthOf(field)) /
    Math.min(MOST_CELLS, 2 * (Math.max(field.columns, field.rows) - 1));
  const [columns, rows] = [widthOf(field), depthOf(field)].map(
    (side) => Math.floor(side / spacing + 1e-6) + 1,
  );
  const { heights, earthworks } = ground.sample({ ...field, columns, rows, spacing });
  const positions = new Float32Array(3 * heights.length);
  const colours = new Float32Array(positions.length);
  const indices: number[] = [];
  heights.forEach((height, at) => {
    const [column, row] = [at % columns, Math.floor(at / columns)];
    positions.set(
      [column * spacing - widthOf(field) / 2, height || 0, depthOf(field) / 2 - row * spacing],
      3 * at,
    );
    colours.set(Math.abs(earthworks[at]) > 0.5 ? EARTH : GRASS, 3 * at);
    const corners = [at, at + 1, at + columns + 1, at, at + columns + 1, at + columns];
    if (column < columns - 1 && row < rows - 1 && corners.every((corner) => !Number.isNaN(heights[corner])))
      indices.push(...corners);
  });
  return { name: 'Terrain', positions, colours, indices: Uint32Array.from(indices) };
}
