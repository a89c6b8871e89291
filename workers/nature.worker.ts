import { expose, transfer } from 'comlink';
import type { Point3 } from '../lib/geometry/point';
import { climateOf } from '../lib/landscape/biome';
import type { BuiltLine } from '../lib/landscape/road/built-line';
import { ShapedGround } from '../lib/landscape/road/shaped-ground';
import { castShadows, shadowCasters, type ShadowMap } from '../lib/landscape/shadow-map';
import { latitudeOf } from '../lib/landscape/sun';
import { packTrees, plantTrees, type Habitat } from '../lib/landscape/trees/plant';
import { boxOfTile, type Tile } from '../lib/landscape/trees/tiles';
import { makeTreeKit } from '../lib/landscape/trees/tree-kit';
import type { Zone } from '../lib/routing/land';
import { centreOf, type HeightField, type HeightRange } from '../lib/terrain/height-field';
import type { Terrain } from '../lib/terrain/terrain';

let field: HeightField;
let range: HeightRange;
let habitat: Habitat;
const castersBySide = new Map<number, HeightField>();

const api = {
  load(terrain: Terrain & { range: HeightRange }): { latitude?: number } {
    ({ field, range } = terrain);
    return { latitude: latitudeOf(terrain) };
  },
  changeScenery(lines: readonly BuiltLine[], zones: readonly Zone[], waterLevel?: number): void {
    habitat = { ground: new ShapedGround(field, lines), zones, climate: climateOf(range, waterLevel) };
    castersBySide.clear();
  },
  shadows(sun: Point3, side: number): ShadowMap {
    const casters = castersBySide.get(side) ?? shadowCasters(habitat.ground, side);
    castersBySide.set(side, casters);
    const map = castShadows(casters, sun);
    return transfer(map, [map.samples.buffer]);
  },
  treeKit: makeTreeKit,
  plant(tiles: Tile[]): Float32Array[] {
    return tiles.map((tile) => packTrees(plantTrees(habitat, boxOfTile(tile)), centreOf(field)));
  },
};

export type NatureWorker = typeof api;
expose(api);
