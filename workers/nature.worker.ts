import { expose, transfer } from 'comlink';
import { Earcut } from 'three/src/extras/Earcut.js';
import type { Point3 } from '../lib/geometry/point';
import { climateOf } from '../lib/landscape/biome';
import type { BuiltUp } from '../lib/landscape/buildings/built-up';
import { ShapedGround, type BuiltLine } from '../lib/road';
import { castShadows, shadowCasters, type ShadowMap } from '../lib/landscape/shadow-map';
import { latitudeOf } from '../lib/landscape/sun';
import { isBare, type BareGround } from '../lib/landscape/trees/bare-ground';
import { packTrees, plantTrees, type Habitat } from '../lib/landscape/trees/plant';
import { SettledGround } from '../lib/landscape/trees/settled-ground';
import { boxOfTile, type Tile } from '../lib/landscape/trees/tiles';
import { makeTreeKit } from '../lib/landscape/trees/tree-kit';
import { buildInlandWater } from '../lib/landscape/water/inland';
import { buildSea, type Sea } from '../lib/landscape/water/sea';
import type { WaterSurface } from '../lib/landscape/water/surface';
import type { Zone } from '../lib/land';
import { centreOf, type HeightField, type HeightRange } from '../lib/terrain/height-field';
import type { Terrain } from '../lib/terrain/terrain';

let field: HeightField;
let range: HeightRange;
let habitat: Habitat;
let bare: BareGround | undefined;
let settled: SettledGround | undefined;
const castersBySide = new Map<number, HeightField>();

const api = {
  load(terrain: Terrain & { range: HeightRange }): { latitude?: number } {
    ({ field, range } = terrain);
    return { latitude: latitudeOf(terrain) };
  },
  changeBuiltUp(builtUp?: BuiltUp): void {
    settled = builtUp && new SettledGround(builtUp);
  },
  changeScenery(
    lines: readonly BuiltLine[],
    zones: readonly Zone[],
    waterLevel?: number,
    underPhoto?: BareGround,
  ): void {
    bare = underPhoto;
    habitat = { ground: new ShapedGround(field, lines), zones, climate: climateOf(range, waterLevel) };
    castersBySide.clear();
  },
  shadows(sun: Point3, side: number): ShadowMap {
    const casters = castersBySide.get(side) ?? shadowCasters(habitat.ground, side);
    castersBySide.set(side, casters);
    const map = castShadows(casters, sun);
    return transfer(map, [map.samples.buffer]);
  },
  sea(level: number): Sea {
    const sea = buildSea(field, level, range.min);
    return transfer(sea, [sea.soundings.buffer]);
  },
  inlandWater(zones: readonly Zone[]): WaterSurface {
    const water = buildInlandWater(field, zones, Earcut.triangulate);
    return transfer(water, [water.positions.buffer, water.depths.buffer]);
  },
  treeKit: makeTreeKit,
  plant(tiles: Tile[]): Float32Array[] {
    return tiles.map((tile) => {
      const trees = plantTrees({ ...habitat, settled }, boxOfTile(tile)).filter(
        (tree) => !bare || !isBare(bare, tree),
      );
      return packTrees(trees, centreOf(field));
    });
  },
};

export type NatureWorker = typeof api;
expose(api);
