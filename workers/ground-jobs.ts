import { transfer } from 'comlink';
import type { Point } from '../lib/geometry/point';
import type { Address, Chunk } from '../lib/landscape/ground/chunk';
import { ChunkBuilder } from '../lib/landscape/ground/chunk-builder';
import { buildGrain, type Grain } from '../lib/landscape/ground/grain';
import { buildGroundMap, type GroundMap } from '../lib/landscape/ground/ground-map';
import { buildRoadMeshes, type FramedLine, type RoadMeshes } from '../lib/landscape/road/road-mesh';
import { perObject } from '../lib/per-object';
import type { BuiltLine } from '../lib/road';
import type { HeightField, HeightRange } from '../lib/terrain/height-field';

interface GroundLand {
  field: HeightField;
  range: HeightRange;
}

interface ChunksInput {
  land: GroundLand;
  addresses: readonly Address[];
}

type Lines = readonly BuiltLine[];

const builderOf = perObject(({ field, range }: GroundLand) => new ChunkBuilder(field, range));
let madeGrain: Grain | undefined;

export function grain(): Grain {
  return (madeGrain ??= buildGrain());
}

export function map({ land, longestSide }: { land: GroundLand; longestSide: number }): GroundMap {
  const built = buildGroundMap(land.field, builderOf(land).filled, longestSide);
  return transfer(built, [built.texels.buffer]);
}

/** Says of each address whether its chunk must be built again, after the `changed` lines came or went. */
export function touched({ land, changed, addresses }: ChunksInput & { changed: Lines }): boolean[] {
  return builderOf(land).touchedBy(changed, addresses);
}

export function chunks({ land, kept, addresses }: ChunksInput & { kept: { lines: Lines } }): Chunk[] {
  const builder = builderOf(land);
  builder.shapeTo(kept.lines);
  const built = addresses.map((address) => builder.build(address));
  const buffers = built.map(({ vertices }) => vertices.buffer);
  return transfer(built, buffers);
}

export function buildMeshes({ origin, lines }: { origin: Point; lines: FramedLine[] }): RoadMeshes {
  const meshes = buildRoadMeshes(origin, lines);
  const buffers = [meshes.body, meshes.openings]
    .flatMap(Object.values<ArrayBufferView>)
    .map(({ buffer }) => buffer);
  return transfer(meshes, buffers);
}
