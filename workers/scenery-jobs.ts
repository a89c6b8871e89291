// Shadows, water, trees and buildings share a worker, and so its one copy of the terrain and of the towns.
import { transfer } from 'comlink';
import { Earcut } from 'three/src/extras/Earcut.js';
import type { Point3 } from '../lib/geometry/point';
import type { Zone } from '../lib/land';
import { climateOf } from '../lib/landscape/biome';
import {
  raiseDetail,
  raiseMassing,
  standingOn,
  type BuiltUp,
  type Massing,
} from '../lib/landscape/buildings/districts';
import { paintStreetMap } from '../lib/landscape/buildings/street-map';
import type { StreetMap } from '../lib/landscape/buildings/street-map-format';
import { castShadows, shadowCasters, type ShadowMap } from '../lib/landscape/shadow-map';
import { packTrees, plantTrees } from '../lib/landscape/trees/plant';
import { isBare, SettledGround, type BareGround } from '../lib/landscape/trees/settled-ground';
import { boxOfTile, type Tile } from '../lib/landscape/trees/tiles';
import type { DeckPoint } from '../lib/landscape/water/decks';
import { buildInlandWater } from '../lib/landscape/water/inland';
import { buildSea, type Sea } from '../lib/landscape/water/sea';
import type { WaterSurface } from '../lib/landscape/water/surface';
import { perObject } from '../lib/per-object';
import { ShapedGround, type BuiltLine } from '../lib/road';
import { centreOf, type HeightField, type HeightRange } from '../lib/terrain/height-field';

export { makeTreeKit as treeKit } from '../lib/landscape/trees/tree-kit';

/** The terrain with its roads. */
interface RoadLand {
  field: HeightField;
  lines: readonly BuiltLine[];
}

export interface TownLand extends RoadLand {
  builtUp: BuiltUp;
}

interface TreeLand extends RoadLand {
  range: HeightRange;
  zones: readonly Zone[];
  waterLevel?: number;
  builtUp?: BuiltUp;
  /** Where a photo shows no trees. */
  bare?: BareGround;
}

export interface Raised extends Massing {
  streetMap: StreetMap;
  /** Where each building stands, and how high. While it is the same, the roads have changed nothing. */
  footings: string;
}

const groundOf = perObject(({ field, lines }: RoadLand) => new ShapedGround(field, lines));
const castersOf = perObject<RoadLand, Map<number, HeightField>>(() => new Map());
const settledOf = perObject((builtUp: BuiltUp) => new SettledGround(builtUp));
const standingOf = perObject((land: TownLand) => standingOn(groundOf(land), land.builtUp));

export function shadows({ land, sun, side }: { land: RoadLand; sun: Point3; side: number }): ShadowMap {
  const casters = castersOf(land).get(side) ?? shadowCasters(groundOf(land), side);
  castersOf(land).set(side, casters);
  const map = castShadows(casters, sun);
  return transfer(map, [map.samples.buffer]);
}

export function sea({ land, level }: { land: Pick<TreeLand, 'field' | 'range'>; level: number }): Sea {
  const built = buildSea(land.field, level, land.range.min);
  return transfer(built, [built.soundings.buffer]);
}

export function inlandWater(input: {
  land: Pick<TreeLand, 'field'>;
  zones: Zone[];
  decks: DeckPoint[];
}): WaterSurface {
  const water = buildInlandWater(input.land.field, input.zones, input.decks, Earcut.triangulate);
  return transfer(water, [water.positions.buffer, water.depths.buffer]);
}

export function plant({ land, tiles }: { land: TreeLand; tiles: Tile[] }): Float32Array[] {
  const { field, range, zones, waterLevel, builtUp, bare } = land;
  const settled = builtUp && settledOf(builtUp);
  const habitat = { ground: groundOf(land), zones, climate: climateOf(range, waterLevel), settled };
  return tiles.map((tile) => {
    const trees = plantTrees(habitat, boxOfTile(tile)).filter((tree) => !bare || !isBare(bare, tree));
    return packTrees(trees, centreOf(field));
  });
}

/** Undefined where the footings are those `known` to the caller. */
export function raise({ land, known }: { land: TownLand; known?: string }): Raised | undefined {
  const standing = standingOf(land);
  const footings = standing
    .flatMap((members) => members.map(({ outline, footing }) => [outline[0].x, footing.floor, footing.foot]))
    .join();
  if (footings === known) return undefined;
  const massing = raiseMassing(groundOf(land), standing, (coordinates) => Earcut.triangulate(coordinates));
  const streetMap = paintStreetMap(
    land.field,
    land.builtUp.plans.flatMap(({ streets }) => streets),
    standing.flat().flatMap(({ building }) => building ?? []),
  );
  return transfer({ ...massing, streetMap, footings }, [massing.pages.buffer, streetMap.layers.buffer]);
}

export function detail({ land, districts }: { land: TownLand; districts: number[] }): Float32Array[] {
  const pages = districts.map((district) =>
    raiseDetail(standingOf(land)[district] ?? [], centreOf(land.field)),
  );
  const buffers = pages.map(({ buffer }) => buffer);
  return transfer(pages, buffers);
}
