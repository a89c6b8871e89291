import { afterAll, beforeAll, onTestFinished, vi } from 'vitest';
import type { z } from 'zod';
import { linkPath } from '../lib/collab/link';
import type { LinkRole } from '../lib/collab/protocol';
import { createQueryClient } from '../lib/collab/queries';
import { ScenarioApi } from '../lib/collab/scenario-api';
import type { Editor } from '../lib/editor/editor';
import type { Host } from '../lib/editor/host';
import { EditorOpener, type Opening } from '../lib/editor/opener';
import { activeRoute, activeRun, roadOf } from '../lib/editor/shown-line';
import type { Handle } from '../lib/editor/tool-state';
import { effectiveTool, TOOLS } from '../lib/editor/tools';
import { decodeTerrain, encodeTerrain } from '../lib/formats/stored/terrain';
import type { Point } from '../lib/geometry/point';
import { scenarioContentSchema } from '../lib/scenario/scenario';
import { personOf, type Person } from '../lib/server/access/person';
import { provideServices } from '../lib/server/services';
import { heightRange } from '../lib/terrain/height-field';
import { serveRoutes } from './http-routes';
import { inProcessJobs } from './jobs';
import { socketOf } from './sync/client';
import { startInstance, type Instance } from './sync/instance';
import { terrainOf } from './scenarios';
import { scratchStorage } from './sync/storage';

/** Places on `HILL`. `near` is on the same side of its ridge as `west`. */
export const PLACES = {
  west: { x: 100, y: 600 },
  near: { x: 600, y: 600 },
  east: { x: 1900, y: 600 },
  hole: { x: 200, y: 100 },
};

/** A plain that a 60 m ridge parts from north to south, with a hole in its south-west. */
export const HILL = terrainOf((x, y) =>
  Math.hypot(x - PLACES.hole.x, y - PLACES.hole.y) < 60
    ? NaN
    : 100 + 60 * Math.exp(-(((x - 1300) / 180) ** 2)) + Math.sin(y / 150),
);

/** One real server for the tests of a file: its database, its HTTP routes and its sockets. */
export class TestServer {
  instance!: Instance;
  storage!: Awaited<ReturnType<typeof scratchStorage>>;

  constructor() {
    beforeAll(async () => {
      this.storage = await scratchStorage();
      this.instance = await startInstance(this.storage);
      this.instance.server.on('request', serveRoutes);
      provideServices(this.instance.services);
    });
    afterAll(async () => {
      await this.instance.stop();
      this.instance.server.closeAllConnections();
      await this.storage.remove();
    });
  }

  /** Makes a scenario, and opens it as its owner. */
  async open(content: Partial<z.input<typeof scenarioContentSchema>> = {}, terrain = HILL) {
    const owner = personOf(null);
    const parsed = scenarioContentSchema.parse({ name: 'Hill', ...content });
    const { id } = await this.instance.services.scenarios.create(owner, {
      content: parsed,
      terrain: encodeTerrain(terrain),
      results: {},
    });
    return new TestEditor(this, id, owner).opened();
  }

  /** With one trace, across the hill. */
  traced(trace = {}) {
    const waypoints = [PLACES.west, PLACES.east];
    return this.open({
      routes: [{ name: 'Main', waypoints, trace: { cellSize: 50, tunnels: {}, ...trace } }],
    });
  }

  /** With one design, at draft effort. */
  designed(waypoints = [PLACES.west, PLACES.near], design = {}) {
    return this.open({ routes: [{ name: 'Main', waypoints, design: { effort: 'draft', ...design } }] });
  }
}

/** One tab of one person's browser, with no browser. It closes with the test. */
export class TestEditor {
  /** What the page's one notice says. */
  notice?: { tone: string; text: string };
  opening!: Opening;
  /** Every request passes through it, so a test can hold one up or lose its answer. */
  network: (request: () => Promise<Response>, init?: RequestInit) => Promise<Response> = (request) =>
    request();
  readonly host: Host;
  private readonly opener: EditorOpener;

  constructor(
    private readonly server: TestServer,
    readonly id: string,
    readonly person: Person,
    private path = '',
  ) {
    const origin = server.instance.url;
    const withCookie = (init?: RequestInit) => ({
      ...init,
      headers: { ...init?.headers, cookie: `trasa-person=${person.secret}` },
    });
    this.host = {
      server: {
        origin,
        fetch: (path, init) => this.network(() => fetch(origin + path, withCookie(init)), init),
        WebSocket: socketOf(person),
      },
      jobs: inProcessJobs(),
      searchers: 1,
      queries: createQueryClient(),
      address: {
        fragment: () => new URL(this.path, origin).hash,
        assign: (path) => this.goTo(path),
        replace: (path) => (this.path = path),
      },
      notices: {
        show: (tone, text) => (this.notice = { tone, text }),
        dismissFault: () => this.notice?.tone === 'fault' && (this.notice = undefined),
      },
      units: () => ({
        id: 'metric',
        sentence: (text) => text,
        length: (metres) => `${Math.round(metres)} m`,
      }),
      loadLandscape: async (id, terrainId) => {
        const terrain = await decodeTerrain(await new ScenarioApi(id, this.host.server).terrain(terrainId));
        return { ...terrain, range: heightRange(terrain.field) };
      },
    };
    this.opener = new EditorOpener(this.host, id, (opening) => (this.opening = opening));
    this.opener.open();
    onTestFinished(() => this.close());
  }

  /** The one on show. A version, a new terrain or a new role brings another. */
  get editor(): Editor {
    if ('editor' in this.opening) return this.opening.editor;
    throw new Error('fault' in this.opening ? this.opening.fault : this.opening.stage);
  }

  get hint() {
    return TOOLS[effectiveTool(this.state)].hint(this.state, 'Click');
  }

  get state() {
    return this.editor.state;
  }

  get route() {
    return activeRoute(this.state);
  }

  /** Waits until `holds` gives something, and passes over what it throws meanwhile. */
  until<Value>(holds: (state: Editor['state']) => Value) {
    const check = () => {
      const value = holds(this.state);
      if (!value) throw new Error(`This never held: ${holds}`);
      return value;
    };
    return vi.waitFor(check, { timeout: 90_000, interval: 5 });
  }

  async opened() {
    await vi.waitUntil(() => !('stage' in this.opening), { timeout: 30_000, interval: 5 });
    return this;
  }

  /** The owner's link for a role. */
  async link(role: LinkRole, target?: Parameters<typeof linkPath>[1]) {
    const { api } = this.editor;
    const key = (await api.sharing()).keys[role] ?? (await api.changeLink(role, 'renew')).keys[role];
    return linkPath({ id: this.id, key }, target);
  }

  /** Somebody new opens the owner's link, and the two see each other. */
  async invite(role: LinkRole = 'editor') {
    await this.editor.session.whenSaved();
    const guest = await this.visit(await this.link(role));
    await this.until(({ peers }) => peers.some(({ person }) => person.id === guest.state.me.id));
    await guest.until(({ peers }) => peers.length > 0);
    return guest;
  }

  /** Opens a link in another tab. */
  visit(link: string, person = personOf(null)) {
    return new TestEditor(this.server, this.id, person, link).opened();
  }

  goTo(path: string) {
    this.path = path;
    this.opener.followLink();
  }

  click(...points: Point[]) {
    for (const point of points) this.editor.tools.click(point);
  }

  /** Each as in the list of shortcuts, such as `Ctrl+Z`. */
  press(...names: string[]) {
    for (const name of names) {
      const parts = name.split('+');
      const [ctrlKey, shiftKey] = ['Ctrl', 'Shift'].map((held) => parts.includes(held));
      this.editor.tools.press({ key: parts.at(-1), ctrlKey, shiftKey });
    }
  }

  /** Begins a drag, and does not let go. */
  hold(handle: Handle, to: Point) {
    this.editor.tools.startDrag(handle, to);
  }

  release() {
    this.editor.tools.endDrag();
  }

  drag(handle: Handle, to: Point) {
    this.hold(handle, to);
    this.release();
  }

  /** Of the chosen route. -1 is its goal. */
  waypoint(index: number) {
    return { kind: 'waypoint', id: this.route.waypoints.at(index).id } as const;
  }

  /** The chosen route's, once its search is over. */
  async result() {
    const run = await this.until((state) => activeRun(state)?.phase !== 'searching' && activeRun(state));
    if (run.phase !== 'done') throw new Error('fault' in run ? run.fault : `The search is ${run.phase}.`);
    return run.outcome.result;
  }

  async road() {
    const road = roadOf(await this.result());
    if (!road) throw new Error('The route has no designed road.');
    return road;
  }

  async trace() {
    const result = await this.result();
    if (result.method !== 'trace' || result.status !== 'ok') throw new Error('The route has no trace.');
    return result;
  }

  close() {
    this.opener.close();
  }
}
