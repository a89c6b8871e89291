import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { encode } from 'fast-png';

type Ground = (longitude: number, latitude: number) => number;

/** Terrarium tiles of a made-up Earth, on loopback. */
export class TileServer {
  /** The path of each request, in order. */
  readonly requests: string[] = [];
  /** Answers in place of the tile, by returning true. `tries` counts the requests for this path. */
  interfere: (response: ServerResponse, path: string, tries: number) => boolean = () => false;
  address = '';

  private readonly server = createServer(({ url }, response) => {
    this.requests.push(url);
    if (this.interfere(response, url, this.requests.filter((path) => path === url).length)) return;
    const [zoom, x, y] = url.match(/\d+/g).map(Number);
    if (x < 2 ** zoom && y < 2 ** zoom) response.end(tileOf(this.ground, zoom, x, y));
    else response.writeHead(404).end();
  });

  constructor(private readonly ground: Ground) {}

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    this.address = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/{z}/{x}/{y}.png`;
    return this;
  }

  async stop() {
    this.server.closeAllConnections();
    await new Promise((resolve) => this.server.close(resolve));
  }
}

function tileOf(ground: Ground, zoom: number, x: number, y: number) {
  const data = new Uint8Array(3 * 256 * 256);
  const shareOfMap = (tile: number, pixel: number) => (tile + (pixel + 0.5) / 256) / 2 ** zoom;
  for (let row = 0, at = 0; row < 256; row++) {
    const latitude = (Math.atan(Math.sinh(Math.PI * (1 - 2 * shareOfMap(y, row)))) * 180) / Math.PI;
    for (let column = 0; column < 256; column++) {
      const colour = Math.round(256 * (ground(360 * shareOfMap(x, column) - 180, latitude) + 32_768));
      for (let shift = 16; shift >= 0; shift -= 8) data[at++] = colour >> shift;
    }
  }
  return encode({ width: 256, height: 256, channels: 3, data }, { zlib: { level: 0 } });
}
