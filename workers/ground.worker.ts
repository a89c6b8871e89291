import { expose, transfer } from 'comlink';
import type { Address, Chunk } from '../lib/landscape/ground/chunk';
import { ChunkBuilder } from '../lib/landscape/ground/chunk-builder';
import { buildGrain } from '../lib/landscape/ground/grain';
import { buildGroundMap, type GroundMap } from '../lib/landscape/ground/ground-map';
import type { HeightField, HeightRange } from '../lib/terrain/height-field';

let field: HeightField;
let builder: ChunkBuilder;

const api = {
  load(terrain: HeightField, range: HeightRange): void {
    field = terrain;
    builder = new ChunkBuilder(field, range);
  },
  reshape(...change: Parameters<ChunkBuilder['reshape']>): boolean[] {
    return builder.reshape(...change);
  },
  build(addresses: Address[]): Chunk[] {
    const chunks = addresses.map((address) => builder.build(address));
    return transfer(
      chunks,
      chunks.map(({ vertices }) => vertices.buffer),
    );
  },
  map(longestSide: number): GroundMap {
    const map = buildGroundMap(field, builder.filled, longestSide);
    return transfer(map, [map.texels.buffer]);
  },
  grain: buildGrain,
};

export type GroundWorker = typeof api;
expose(api);
