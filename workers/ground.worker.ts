import { expose, transfer } from 'comlink';
import type { Address, Chunk } from '../lib/landscape/ground/chunk';
import { ChunkBuilder } from '../lib/landscape/ground/chunk-builder';
import { buildGrain } from '../lib/landscape/ground/grain';
import { buildGroundMap, type GroundMap } from '../lib/landscape/ground/ground-map';
import type { HeightField } from '../lib/terrain/height-field';
import type { Landscape } from './landscape.worker';

let field: HeightField;
let builder: ChunkBuilder;

const api = {
  load(landscape: Landscape, mapSide: number): GroundMap {
    ({ field } = landscape);
    builder = new ChunkBuilder(field, landscape.range);
    return api.map(mapSide);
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
