// `trasa solve` runs no study, but a .trasa file may bring one.
import { contentHash } from '../formats/bundle';
import { fromStoredResult, type StoredResult } from '../formats/stored/result';
import { landHash } from '../scenario/input-hash';
import type { RouteContent } from '../scenario/records/route';
import { studySolves, type StudySolve } from '../scenario/study';
import type { SolvedStudy } from '../solve/solve-scenario';
import { optionsFound } from '../solve/study';
import type { LoadedScenario } from './load-scenario';

/** Of the first route for whose present inputs the file has any solve. */
export function storedStudy(loaded: LoadedScenario): SolvedStudy | undefined {
  for (const route of loaded.scenario.routes) {
    const solves = storedSolves(loaded, route).flatMap(({ stored, ...solve }) => {
      const result = fromStoredResult(stored);
      return result.method === 'design' ? { ...solve, result } : [];
    });
    const results = solves.map(({ result }) => result);
    if (route.design && solves.length > 0)
      return { route, solves, options: optionsFound(route, results), seconds: 0 };
  }
  return undefined;
}

/** Of every route, by input hash. */
export function storedStudyResults(loaded: LoadedScenario): Record<string, StoredResult> {
  const solves = loaded.scenario.routes.flatMap((route) => storedSolves(loaded, route));
  return Object.fromEntries(solves.map(({ inputHash, stored }) => [inputHash, stored]));
}

function storedSolves(
  { scenario, bundle }: LoadedScenario,
  route: RouteContent,
): (StudySolve & { stored: StoredResult })[] {
  if (!bundle || !route.study) return [];
  const land = landHash({ ...scenario, terrainId: contentHash(bundle.terrain) });
  return studySolves(land, route).flatMap((solve) =>
    solve.inputHash in bundle.results ? { ...solve, stored: bundle.results[solve.inputHash] } : [],
  );
}
