import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CONTENT, PLAIN } from '../../testing/scenarios';
import { finish } from '../jobs/job';
import { solveTrace } from '../solvers';
import { readScenario } from '../scenario/document/read-scenario';
import { seedDocument } from '../scenario/document/seed-document';
import { moveWaypoint } from '../scenario/edits/waypoint-edits';
import { SolveRunner } from './runner';
import { STALL_MS } from './shared-search';

const LATENCY_MS = 20;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const settle = (ms = 5000) => vi.advanceTimersByTimeAsync(ms);

/** Browsers that hear of each other a little late, and whose searches end only when the test says so. */
function setUp(...roles) {
  const doc = seedDocument(CONTENT, 'terrain');
  const route = readScenario(doc).routes[0];
  const stored = new Map();
  const claims = new Map();
  const tellAll = (tell) => setTimeout(() => browsers.forEach(({ runner }) => tell(runner)), LATENCY_MS);
  const results = {
    find: async (hash) => stored.get(hash) ?? null,
    add: async (hash, result) => {
      stored.set(hash, result);
      tellAll((runner) => runner.fetchResults());
    },
  };
  const browsers = roles.map((role, clientId) => {
    const team = {
      clientId,
      mayStore: role === 'editor',
      turnMs: 400 * (clientId + 1),
      claimsOn: (hash) =>
        [...claims.values()]
          .flat()
          .filter((claim) => claim.clientId !== clientId && claim.inputHash === hash),
      announce(own) {
        const named = own.map((claim) => ({ ...claim, clientId, name: `Browser ${clientId}` }));
        setTimeout(() => claims.set(clientId, named), LATENCY_MS);
        tellAll((runner) => runner.reconsider());
      },
    };
    const trace = async (problem, { signal, onProgress: report }) => {
      await new Promise((end) => browser.searches.push({ signal, report, end }));
      return { result: finish(solveTrace(problem)) };
    };
    const runner = new SolveRunner({
      jobs: { search: { trace } },
      field: PLAIN.field,
      results,
      team,
      onChange: ({ routes }) => (browser.run = routes[route.id]),
    });
    const browser = { searches: [], run: undefined, runner };
    return browser;
  });
  const moveGoal = (x, ...authors) => {
    moveWaypoint(doc, route.id, route.waypoints[1].id, { x, y: 0 });
    for (const browser of browsers) browser.runner.follow(readScenario(doc), authors.includes(browser));
    return settle();
  };
  const searchAgain = ({ runner }) => runner.solveAgain('routes', route.id);
  const counts = () => browsers.map(({ searches }) => searches.length);
  const lengths = () => browsers.map(({ run }) => run.phase === 'done' && run.outcome.result.length);
  return { browsers, stored, route, moveGoal, searchAgain, counts, lengths };
}

test('whoever edits solves, and the others see the progress and the result', async () => {
  const { browsers, moveGoal, counts, lengths } = setUp('editor', 'editor', 'viewer');
  const [other, author, viewer] = browsers;
  await moveGoal(80, author);
  author.searches[0].report({ fraction: 0.4 });
  await settle();
  for (const { run } of [other, viewer])
    expect(run).toMatchObject({ phase: 'searching', by: 'Browser 1', progress: { fraction: 0.4 } });
  author.searches[0].end();
  await settle();
  expect([counts(), lengths()]).toEqual([
    [0, 1, 0],
    [80, 80, 80],
  ]);
});

test('of two who begin at once, exactly one goes on', async () => {
  const { browsers, moveGoal } = setUp('editor', 'editor');
  await moveGoal(80, ...browsers);
  expect(browsers.map(({ searches }) => searches.map(({ signal }) => signal.aborted))).toEqual([
    [false],
    [true],
  ]);
});

test('one editor takes over from a browser that leaves', async () => {
  const { browsers, moveGoal, counts } = setUp('editor', 'editor', 'editor', 'viewer');
  await moveGoal(80, browsers[0]);
  browsers[0].runner.close();
  await settle();
  expect(counts()).toEqual([1, 1, 0, 0]);
  expect(browsers[3].run.by).toBe('Browser 1');
});

test('a search that stands still is taken over, and one that advances is not', async () => {
  const { browsers, moveGoal, counts, lengths } = setUp('editor', 'editor');
  await moveGoal(80, browsers[0]);
  await settle(STALL_MS / 2);
  browsers[0].searches[0].report({ fraction: 0.1 });
  await settle(STALL_MS - 1000);
  expect(counts()).toEqual([1, 0]);
  await settle();
  browsers[1].searches[0].end();
  await settle();
  expect(lengths()).toEqual([80, 80]);
});

test('a cancelled search stays cancelled for everyone, until anyone searches again', async () => {
  const { browsers, route, moveGoal, searchAgain, counts, lengths } = setUp('editor', 'editor');
  const [author, other] = browsers;
  await moveGoal(80, author);
  author.runner.cancel('routes', route.id);
  await settle(2 * STALL_MS);
  expect([other.run.phase, other.run.by, counts()]).toEqual(['cancelled', 'Browser 0', [1, 0]]);
  searchAgain(other);
  await settle();
  expect(author.run).toMatchObject({ phase: 'searching', by: 'Browser 1' });
  other.searches[0].end();
  await settle();
  expect(lengths()).toEqual([80, 80]);
});

test("a teammate's slow old result does not replace a newer one", async () => {
  const { browsers, stored, moveGoal, lengths } = setUp('editor', 'editor');
  const [slow, quick] = browsers;
  await moveGoal(80, slow);
  await moveGoal(50, quick);
  quick.searches[0].end();
  await settle();
  slow.searches[0].end();
  await settle();
  expect([stored.size, lengths()]).toEqual([2, [50, 50]]);
});

test('a viewer who finds no result solves for display, and stores nothing', async () => {
  const { browsers, stored, moveGoal, lengths } = setUp('viewer');
  await moveGoal(80);
  browsers[0].searches[0].end();
  await settle();
  expect([stored.size, lengths()]).toEqual([0, [80]]);
});
