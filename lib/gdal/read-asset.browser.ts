import { assetPath } from './assets.js';
import { GdalUnavailable } from './gdal';

export async function readAsset(name: string): Promise<ArrayBuffer> {
  try {
    const { ok, status, body } = await fetch(new URL(assetPath(name), location.origin));
    if (!ok || !body) throw new Error(`The server answered ${status}.`);
    return await new Response(body.pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
  } catch (error) {
    throw new GdalUnavailable(
      'This needs GDAL, which could not be fetched from the server. Try again when you are connected.',
      { cause: error },
    );
  }
}
