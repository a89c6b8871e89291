import { setTimeout as sleep } from 'node:timers/promises';
import { EnvHttpProxyAgent, fetch, type Dispatcher } from 'undici';
import { viewOf } from '../../formats/elevation/binary-grids';
import { coloursOf, DECODERS } from '../../formats/elevation/heightmap';
import { isPng, readPicture } from '../../formats/elevation/pictures';
import { isInputError } from '../../input-error';
import { isRefusal, Refusal } from '../refusal';
import { TILE_SIDE } from './tile-plan';

export interface Timeouts {
  /** For one try at one tile, its body included. */
  tileMs: number;
  /** Before the second try. It doubles for the third. */
  retryMs: number;
}

const TRIES = 3;
const MAX_TILE_BYTES = 2 ** 20;
/** S3 answers 403 for a key that is not there, unless the bucket may be listed. */
const MISSING = [204, 403, 404];
const TRY_LATER = [408, 429];
/** The deepest sea and the highest peak lie within these. */
const [LOWEST, HIGHEST] = [-12_000, 9500];

/** A tile's heights from the north-west, or null where the set has no such tile. */
export async function fetchTile(
  url: string,
  route: Dispatcher,
  timeouts: Timeouts,
  signal: AbortSignal,
): Promise<Float32Array | null> {
  for (let tries = 1; ; tries++) {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), timeouts.tileMs);
    try {
      const bytes = await download(url, route, AbortSignal.any([signal, stop.signal]));
      return bytes && heightsOf(bytes);
    } catch (error) {
      signal.throwIfAborted();
      if (isRefusal(error)) throw error;
      if (tries === TRIES)
        throw tileFault(stop.signal.aborted ? 'did not answer in time' : 'is failing, or cannot be reached');
    } finally {
      clearTimeout(timer);
      // Lets go of a body that was not read.
      stop.abort();
    }
    await sleep(timeouts.retryMs * 2 ** (tries - 1), undefined, { signal });
  }
}

export function tileFault(cause: string): Refusal {
  return new Refusal(502, `The server of the map tiles ${cause}. Try again later, or use an elevation file.`);
}

/** Throws a Refusal where another try would not help. */
async function download(
  url: string,
  dispatcher: Dispatcher,
  signal: AbortSignal,
): Promise<Uint8Array<ArrayBuffer> | null> {
  // A redirect could lead to an address that the operator never chose.
  const { status, body } = await fetch(url, { dispatcher, signal, redirect: 'manual' });
  if (MISSING.includes(status)) return null;
  if (status >= 500 || TRY_LATER.includes(status)) throw new Error(`Status ${status}`);
  if (status !== 200 || !body) throw tileFault(`answered ${status}`);
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const part of body as AsyncIterable<Uint8Array>) {
    if ((length += part.length) > MAX_TILE_BYTES) throw tileFault('sent a tile of more than 1 MB');
    parts.push(part);
  }
  return Buffer.concat(parts);
}

function heightsOf(bytes: Uint8Array<ArrayBuffer>): Float32Array {
  const file = { name: 'tile.png', bytes };
  const notATile = tileFault(`sent something other than a Terrarium PNG of ${TILE_SIDE} pixels`);
  // The size in its header is checked before anything is unpacked.
  if (!isPng(file) || bytes.length < 24 || [16, 20].some((at) => viewOf(bytes).getUint32(at) !== TILE_SIDE))
    throw notATile;
  try {
    const picture = readPicture(file);
    if (picture.channels < 3) throw notATile;
    const heights = coloursOf(picture).map(DECODERS.terrarium);
    return heights.map((height) => (height < LOWEST || height > HIGHEST ? NaN : height));
  } catch (error) {
    throw isInputError(error) ? notATile : error;
  }
}

/** The way to the tiles' server: through the proxy that the environment names, as curl would go, or direct. */
export function tileDispatcher(env: Record<string, string | undefined> = process.env): Dispatcher {
  const setting = (name: string): string => env[name.toLowerCase()] || env[name] || '';
  const proxy = (name: string): string => setting(name).replace(/^(?!$|\w+:\/\/)/, 'http://');
  try {
    return new EnvHttpProxyAgent({
      httpProxy: proxy('HTTP_PROXY'),
      httpsProxy: proxy('HTTPS_PROXY'),
      noProxy: setting('NO_PROXY'),
      // Many proxies open a tunnel only to port 443, so plain http is asked for in the plain way.
      proxyTunnel: false,
    });
  } catch {
    // The address may hold a password.
    throw new Refusal(
      502,
      "The server's HTTPS_PROXY or HTTP_PROXY is not the address of a proxy. Tell its host.",
    );
  }
}
