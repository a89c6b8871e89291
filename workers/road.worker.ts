import { expose, transfer } from 'comlink';
import type { Point } from '../lib/geometry/point';
import { buildRoadMeshes, type FramedLine, type RoadMeshes } from '../lib/landscape/road/road-mesh';

const api = {
  build(origin: Point, lines: FramedLine[]): RoadMeshes {
    const meshes = buildRoadMeshes(origin, lines);
    const arrays = [meshes.body, meshes.openings].flatMap(
      ({ positions, normals, surfaces, figures, indices }) => [
        positions,
        normals,
        surfaces,
        figures,
        indices,
      ],
    );
    return transfer(
      meshes,
      arrays.map(({ buffer }) => buffer),
    );
  },
};

export type RoadWorker = typeof api;
expose(api);
