import type { Job } from '../../jobs/job';
import type { HeightField } from '../height-field';
import { flowOf } from './flow';
import { lakesOf, type Lake } from './lakes';
import { streamNetworkOf, type StreamNetwork } from './stream-network';

/** The water that a terrain's shape shows. It is plain data, and depends on the heights alone. */
export interface Hydrology {
  streams: StreamNetwork;
  /** For each of their nodes, its sample. */
  samples: Int32Array;
  /** Of a stream, in hectares. */
  leastCatchment: number;
  /** For each sample, as `Flow` has them. */
  directions: Uint8Array;
  lakes: Lake[];
}

export function* hydrologyOf(field: HeightField): Job<number, Hydrology> {
  const flow = yield* flowOf(field);
  const network = streamNetworkOf(field, flow);
  yield 1;
  return { ...network, directions: flow.directions, lakes: lakesOf(field) };
}
