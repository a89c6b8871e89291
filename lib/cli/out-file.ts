import { writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { toLongitudes, type DrawnRoute } from '../formats/export/drawing';
import { EXPORT_FORMATS } from '../formats/export/formats';
import { roadFromJson } from '../formats/road-json';
import { InputError } from '../input-error';
import { errorCode } from '../server/error-code';
import type { LoadedScenario } from './load-scenario';
import type { RouteReport } from './route-report';

export const OUT_EXTENSIONS = ['.json', ...EXPORT_FORMATS.map(({ extension }) => extension)];

export function reportsAsJson(routes: readonly RouteReport[]): string {
  return `${JSON.stringify({ routes })}\n`;
}

/** What writes `--out`. It refuses a format that cannot be written now, and not after the search. */
export function outFileWriter(
  path: string,
  { scenario, terrain }: LoadedScenario,
): (reports: RouteReport[]) => Promise<void> {
  const wanted = extname(path).toLowerCase();
  if (!OUT_EXTENSIONS.includes(wanted))
    throw new InputError(`--out cannot write ${path}: it writes ${OUT_EXTENSIONS.join(', ')}.`);
  const format = EXPORT_FORMATS.find(({ extension }) => extension === wanted);
  if (format?.isGeographic) toLongitudes(terrain.frame);

  return async (reports) => {
    const routes = reports.flatMap((report, index): DrawnRoute[] => {
      if (report.status !== 'ok') return [];
      if (report.method === 'trace') return [report];
      const standard = scenario.routes[index].design?.standard;
      return [report, ...report.alternatives].map((road) => ({
        name: road.name,
        cost: road.cost,
        points: road.stations,
        design: standard && { road: roadFromJson(road), standard, currency: road.currency },
      }));
    });
    if (format && routes.length === 0)
      return console.error(`${path} was not written, since no route has a road.`);
    await writeFile(
      path,
      format?.write({ name: scenario.name, terrain, routes }) ?? reportsAsJson(reports),
    ).catch((error: unknown) => {
      throw new InputError(`${path} cannot be written (${errorCode(error)}).`);
    });
  };
}
