// What `solve` and `explore` share: the changes that flags make to a scenario, and where its result goes.
import { InputError } from '../input-error';
import { keysOf } from '../scenario/number-spec';
import { FIT_TOLERANCE } from '../scenario/records/reference';
import { TRAFFIC_NUMBERS } from '../scenario/records/traffic';
import { USUAL_FIT_TOLERANCE } from '../solvers';
import { VERTICAL_UNITS } from '../terrain/terrain';
import { numberFlag, SWITCH, TEXT } from './command';
import { withFittedLine } from './fitted-line';
import { loadScenarioFile, type LoadedScenario } from './load-scenario';
import { OUT_EXTENSIONS, outFileWriter } from './out-file';
import { atPricesOf } from './prices';
import { reportAsJson, reportOf, type Report } from './report';
import { reportAsText } from './report-text';
import { findStandard, underStandard } from './standards';
import type { Solved } from './threads';

export const SOLVE_OPTIONS = {
  json: SWITCH,
  standard: TEXT,
  prices: TEXT,
  traffic: TEXT,
  baseline: TEXT,
  line: { ...TEXT, multiple: true },
  tolerance: TEXT,
  out: TEXT,
  crs: TEXT,
  unit: TEXT,
} as const;

type Values = Partial<Record<Exclude<keyof typeof SOLVE_OPTIONS, 'json' | 'line'>, string>> & {
  json?: boolean;
  line?: string[];
};

export const SOLVE_USAGE =
  '[--json] [--standard S] [--prices FILE] [--traffic N] [--baseline FILE] [--line FILE] [--tolerance M] [--out FILE [--crs C] [--unit U]]';

export const SOLVE_HELP = [
  '--json        print the result as JSON, in place of a table',
  '--standard S  hold every design to this standard: a name from trasa standards, or its file',
  '--prices FILE price every design from this price book: an .xlsx or CSV file, as the editor exports it',
  '--traffic N   appraise the roads for this many vehicles a day',
  '--baseline FILE  fit today’s road to the line in this GIS file, and appraise the others against it',
  '--line FILE   fit one more road to a GIS line, and price it; give it once for each',
  `--tolerance M the metres within which those two follow their lines (${USUAL_FIT_TOLERANCE})`,
  `--out FILE    also write the result to a file (${OUT_EXTENSIONS.join(', ')})`,
  "--crs C       that file's system: terrain (the editor's metres), source (the terrain's file), or a code such as EPSG:27700",
  '--unit U      its unit: m, ft or us-ft',
];

export interface Prepared {
  loaded: LoadedScenario;
  /** Prints the result, and writes `--out`. */
  deliver(solved: Solved): Promise<Report>;
}

/** It refuses whatever it can before any search. */
export async function prepare(positionals: string[], values: Values, usage: string): Promise<Prepared> {
  if (positionals.length !== 1) throw new InputError(`Give one scenario file: trasa ${usage}`);
  const unit = keysOf(VERTICAL_UNITS).find((name) => name === values.unit);
  if (values.unit !== unit) throw new InputError(`--unit takes m, ft or us-ft, and not "${values.unit}".`);
  if (values.out === undefined && (values.crs ?? unit)) throw new InputError('--crs and --unit need --out.');
  const traffic = numberFlag('--traffic', values.traffic, TRAFFIC_NUMBERS.traffic);
  const tolerance = numberFlag('--tolerance', values.tolerance, FIT_TOLERANCE);
  if (tolerance !== undefined && (values.baseline ?? values.line) === undefined)
    throw new InputError('--tolerance needs --baseline or --line.');

  const loaded = await loadScenarioFile(positionals[0]);
  if (values.standard !== undefined)
    loaded.scenario = underStandard(
      loaded.scenario,
      await findStandard(values.standard, loaded.scenario.standards),
    );
  if (values.prices !== undefined) loaded.scenario = await atPricesOf(loaded.scenario, values.prices);
  // As in the editor, other rules or prices ask for a full search.
  if ((values.standard ?? values.prices) !== undefined) {
    const routes = loaded.scenario.routes.map((route) => ({ ...route, earlier: undefined }));
    loaded.scenario = { ...loaded.scenario, routes };
  }
  if (traffic !== undefined) loaded.scenario = { ...loaded.scenario, traffic };
  if (values.baseline !== undefined)
    loaded.scenario = await withFittedLine(loaded, values.baseline, true, tolerance);
  for (const path of values.line ?? [])
    loaded.scenario = await withFittedLine(loaded, path, false, tolerance);
  const save =
    values.out === undefined ? undefined : await outFileWriter(values.out, loaded, { crs: values.crs, unit });
  for (const note of loaded.terrain.notes) console.error(`Terrain: ${note}`);
  return {
    loaded,
    async deliver(solved) {
      const report = reportOf(loaded.scenario, solved, solved.appraisal);
      process.stdout.write(values.json ? reportAsJson(report) : reportAsText(report));
      await save?.(solved, report);
      return report;
    },
  };
}
