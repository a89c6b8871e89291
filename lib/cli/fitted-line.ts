import { parse } from 'node:path';
import { readFeatures } from '../formats/features';
import { skippedInWords } from '../formats/features/feature';
import { joinedLines } from '../formats/features/join-lines';
import { placeFeatures } from '../formats/features/place';
import { lengthThrough } from '../geometry/point';
import { blaming, InputError } from '../input-error';
import { finish } from '../jobs/job';
import { pointsAt } from '../land';
import { endsToFit, fitInWords, fittedRoute } from '../scenario/existing-roads';
import { tidyName } from '../scenario/records/name';
import { STARTING_SETTINGS } from '../scenario/records/route';
import type { ScenarioContent } from '../scenario/scenario';
import { fitLine, USUAL_FIT_TOLERANCE } from '../solvers';
import { layoutOf } from '../terrain/terrain';
import type { LoadedScenario } from './load-scenario';
import { openFileOrFolder } from './open-file';

/** The scenario with one more route: the longest line of a GIS file, under the first design's rules and rates. */
export async function withFittedLine(
  { scenario, terrain }: LoadedScenario,
  path: string,
  isExisting: boolean,
  tolerance = USUAL_FIT_TOLERANCE,
): Promise<ScenarioContent> {
  const set = await readFeatures(await openFileOrFolder(path), {});
  const features = await placeFeatures(set, layoutOf(terrain));
  return blaming(`${path}:`, async () => {
    const unnamed = features.flatMap((feature) => (feature.kind === 'line' ? { ...feature, name: '' } : []));
    const lines = joinedLines(unnamed).map(({ paths }) => pointsAt(paths[0]));
    if (lines.length === 0) throw new InputError('It has no line on the terrain.');
    const line = lines.reduce((a, b) => (lengthThrough(b) > lengthThrough(a) ? b : a));
    const model = scenario.routes.find(({ design }) => design);
    const fitted = finish(fitLine(terrain.field, { line, tolerance, between: endsToFit(model) }));
    const notes = [
      ...set.remarks.skipped.map(skippedInWords),
      ...set.remarks.notes,
      ...(lines.length > 1
        ? [`It has ${lines.length} lines that do not join, and the longest was taken.`]
        : []),
      fitInWords(fitted),
    ];
    for (const note of notes) console.error(`${path}: ${note}`);
    const name = isExisting ? 'Today’s road' : tidyName(parse(path).name) || 'Line';
    const route = fittedRoute(name, fitted.alignment, model?.design ?? STARTING_SETTINGS.design, isExisting);
    // The first of today's roads is the baseline, so this one takes the place of any other.
    const others = scenario.routes.filter(({ existing }) => !(isExisting && existing));
    return { ...scenario, routes: [...others, route] };
  });
}
