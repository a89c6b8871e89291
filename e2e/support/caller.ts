import { createHash } from 'node:crypto';
import { encodeTerrain } from '../../lib/formats/stored/terrain';
import { CONTENT, PLAIN } from '../../testing/scenarios';

/** A program that calls the HTTP routes, and keeps the cookie that it is given. */
export class Caller {
  cookie = '';

  constructor(readonly url: string) {}

  /** A plain object goes as JSON. */
  async send(method: string, path: string, body?: unknown, headers = {}) {
    const response = await fetch(`${this.url}/api${path}`, {
      method,
      headers: { cookie: this.cookie, ...headers },
      body: body?.constructor === Object ? JSON.stringify(body) : (body as BodyInit),
    });
    this.cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.cookie;
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, body: isJson ? await response.json() : await response.arrayBuffer() };
  }

  async get(path: string) {
    return (await this.send('GET', path)).body;
  }

  async create(name = CONTENT.name) {
    const terrain = encodeTerrain(PLAIN);
    const form = new FormData();
    form.set('scenario', JSON.stringify({ ...CONTENT, name }));
    form.set('terrain', new Blob([terrain]));
    const { id } = (await this.send('POST', '/scenarios', form)).body;
    const path = `/scenarios/${id}`;
    const { keys } = await this.get(`${path}/links`);
    return { id, path, keys, terrainId: createHash('sha256').update(terrain).digest('hex') };
  }

  /** Somebody new, who has followed this scenario's link for a role. */
  async invite({ path, keys }, role: string) {
    const guest = new Caller(this.url);
    await guest.send('POST', `${path}/join`, { key: keys[role] });
    return guest;
  }
}
