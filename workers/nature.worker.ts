import { expose, transfer } from 'comlink';
import type { Point3 } from '../lib/geometry/point';
import type { BuiltLine } from '../lib/landscape/road/built-line';
import { ShapedGround } from '../lib/landscape/road/shaped-ground';
import { castShadows, shadowCasters, type ShadowMap } from '../lib/landscape/shadow-map';
import { latitudeOf } from '../lib/landscape/sun';
import type { HeightField } from '../lib/terrain/height-field';
import type { Terrain } from '../lib/terrain/terrain';

let ground: ShapedGround;
const castersBySide = new Map<number, HeightField>();

const api = {
  load(terrain: Terrain): { latitude?: number } {
    ground = new ShapedGround(terrain.field, []);
    return { latitude: latitudeOf(terrain) };
  },
  changeRoads(lines: readonly BuiltLine[]): void {
    ground = new ShapedGround(ground.field, lines);
    castersBySide.clear();
  },
  shadows(sun: Point3, side: number): ShadowMap {
    const casters = castersBySide.get(side) ?? shadowCasters(ground, side);
    castersBySide.set(side, casters);
    const map = castShadows(casters, sun);
    return transfer(map, [map.samples.buffer]);
  },
};

export type NatureWorker = typeof api;
expose(api);
