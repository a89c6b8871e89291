import { expect, test } from 'vitest';
import { inProcessJobs } from '../../testing/jobs';
import { BEND, CONTENT, DESIGNED, PLAIN } from '../../testing/scenarios';
import { finish } from '../jobs/job';
import { landOf } from '../scenario/land';
import { designProblem, networkRequest, traceProblem } from '../scenario/problems';
import { scenarioContentSchema } from '../scenario/scenario';
import { designNetwork, solveDesign, solveTrace, traceNetwork } from '../solvers';
import { previewRoute, solveRoute } from './solve';
import { solveScenario } from './solve-scenario';

const [TRACE, DESIGN] = [CONTENT.routes[0], DESIGNED.routes[0]];
const SITES = [10, 90].map((x) => ({ id: `at-${x}`, name: `At ${x}`, kind: 'interest', x, y: 50 }));

test('jobs give the very roads that the solvers give on one thread', async () => {
  const design = { standard: { designSpeed: 20 }, effort: 'draft' };
  const scenario = scenarioContentSchema.parse({
    name: 'All',
    sites: SITES,
    routes: [TRACE, { ...DESIGN, name: 'Designed', design }, { name: 'Blank', waypoints: [], trace: {} }],
    networks: [
      { name: 'Tracks', trace: { cellSize: 10 } },
      { name: 'Roads', design },
    ],
  });
  const begun = [];
  const { land, routes, networks } = await solveScenario(inProcessJobs(), scenario, PLAIN.field, {
    onProgress: ({ name, fraction }) => fraction === undefined && begun.push(name),
  });
  expect(begun).toEqual(['Main', 'Designed', 'Tracks', 'Roads']);
  expect(routes.map(({ result }) => result)).toEqual([
    { method: 'trace', ...finish(solveTrace(traceProblem(land, scenario.routes[0]))), status: 'ok' },
    { method: 'design', ...(await solveDesign(designProblem(land, scenario.routes[1]))), status: 'ok' },
  ]);
  for (const { network, result } of networks) {
    const problem = { land, ...networkRequest(scenario, network) };
    expect(result.branches).toHaveLength(1);
    expect(result).toEqual({
      method: 'network',
      ...(network.design ? await designNetwork(problem) : finish(traceNetwork(problem))),
    });
  }
});

test('bad input is put down to its route or its network', async () => {
  const solve = (content) => solveScenario(inProcessJobs(), { ...CONTENT, ...content }, PLAIN.field);
  const astray = { ...TRACE, waypoints: [TRACE.waypoints[0], { x: 500, y: 0 }] };
  await expect(solve({ routes: [astray] })).rejects.toThrow(/^Route "Main": The goal \(500, 0\) is off/);
  await expect(solve({ networks: [{ name: 'Access', trace: TRACE.trace }] })).rejects.toThrow(
    'Network "Access": It needs at least two sites.',
  );
});

test('a cancel ends the whole solve', async () => {
  const stop = new AbortController();
  const options = { signal: stop.signal, onProgress: ({ fraction }) => fraction > 0 && stop.abort() };
  await expect(solveScenario(inProcessJobs(), DESIGNED, PLAIN.field, options)).rejects.toThrow('aborted');
});

test('a drag and a locked line take no searcher', async () => {
  const jobs = { preview: inProcessJobs().preview };
  const land = landOf(DESIGNED, PLAIN.field);
  const locked = { ...DESIGN, design: { ...DESIGN.design, alignment: BEND } };
  expect((await previewRoute(jobs, land, TRACE)).points.at(-1)).toMatchObject({ x: 100, y: 0 });
  const { road } = await solveRoute(jobs, land, locked);
  expect(await previewRoute(jobs, land, locked)).toEqual({ points: road.stations });
});
