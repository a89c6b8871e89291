import { parseArgs } from 'node:util';
import { transformerFor } from '../formats/crs/transformer';
import { readElevation } from '../formats/elevation';
import { readFeatures, type FeatureSet } from '../formats/features';
import { Ambiguity, type Topic } from '../formats/features/feature';
import { isOnlyVectorName } from '../formats/file-types';
import type { Point } from '../geometry/point';
import { InputError, isInputError } from '../input-error';
import { importSettingsSchema } from '../scenario/records/import-settings';
import { validate } from '../scenario/validate';
import { heightAt } from '../terrain/height-field';
import { fromSource, summaryOf, type TerrainSummary } from '../terrain/summary';
import { EXIT, formatFacts, SWITCH, TEXT, type Command } from './command';
import { describeFeatures, readFeaturesInstead } from './inspect-features';
import { openFileOrFolder } from './open-file';

/** The flags that settle each kind of ambiguity. */
const FLAGS: Record<Topic, string> = {
  crs: '--crs',
  codePage: '--code-page',
  columns: '--x and --y',
  swapsAxes: '--swap-axes',
};

export const inspect: Command = {
  usage: 'inspect FILE... [--json] [--crs C] [--vertical-unit U] [--at X,Y]...',
  help: [
    'Describes a terrain as Trasa reads it. Several files are tiles to be joined.',
    '--json             print JSON',
    "--crs C            such as EPSG:32631, in place of the file's own",
    '--vertical-unit U  m, ft or us-ft',
    "--at X,Y           give the height there, in the file's coordinates. Write --at=-105.5,40.1 if X is negative",
    '--crop W,S,E,N     the percentage to cut off each side',
    '--cell M           a coarser cell, in metres',
    '--keep-fill        take a value such as 0 for ground, even far from every other height',
    '--width M          of a picture, in metres',
    '--min-height M, --max-height M   of a grey picture',
    '--encoding E       of a colour picture: terrarium or terrain-rgb',
    'Or describes the features of GeoJSON, KML, GPX, CSV, a shapefile, a GeoPackage or the like. --json and --crs apply, and:',
    '--terrain FILE     reproject them to this terrain, and cut them at its edge',
    '--features         read a table of three numbers a row as points',
    '--x NAME, --y NAME the east and north columns of a table',
    '--name NAME        the column or attribute that names them',
    '--code-page P      of text that is not Unicode, such as windows-1252',
    '--swap-axes        the file gives north before east',
  ],
  async run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        json: SWITCH,
        crs: TEXT,
        'vertical-unit': TEXT,
        at: { ...TEXT, multiple: true },
        crop: TEXT,
        cell: TEXT,
        'keep-fill': SWITCH,
        width: TEXT,
        'min-height': TEXT,
        'max-height': TEXT,
        encoding: TEXT,
        terrain: TEXT,
        features: SWITCH,
        x: TEXT,
        y: TEXT,
        name: TEXT,
        'code-page': TEXT,
        'swap-axes': SWITCH,
      },
    });
    if (positionals.length === 0)
      throw new InputError(`Give an elevation file or a vector file: trasa ${this.usage}`);
    const files = (await Promise.all(positionals.map(openFileOrFolder))).flat();
    const choices = {
      x: values.x,
      y: values.y,
      name: values.name,
      codePage: values['code-page'],
      swapsAxes: values['swap-axes'],
    };
    const featureChoices = { ...choices, crs: values.crs };
    const asksForFeatures = [values.features, values.terrain, ...Object.values(choices)].some(Boolean);
    const printFeatures = async (read: () => Promise<FeatureSet>): Promise<number> => {
      const terrain = values.terrain
        ? await readElevation(await openFileOrFolder(values.terrain))
        : undefined;
      try {
        console.log(await describeFeatures(await read(), featureChoices, { asJson: values.json, terrain }));
        return EXIT.ok;
      } catch (error) {
        throw error instanceof Ambiguity
          ? new InputError(`${error.message} See ${FLAGS[error.topic]}.`)
          : error;
      }
    };
    if (asksForFeatures || files.some(({ name }) => isOnlyVectorName(name)))
      return printFeatures(() => readFeatures(files, featureChoices));

    const settings = validate(importSettingsSchema, {
      crs: values.crs,
      verticalUnit: values['vertical-unit'],
      encoding: values.encoding,
      width: numberOf(values.width),
      minHeight: numberOf(values['min-height']),
      maxHeight: numberOf(values['max-height']),
      crop: values.crop === undefined ? undefined : marginsOf(values.crop),
      cell: numberOf(values.cell),
      keepsFill: values['keep-fill'],
    });
    const places = (values.at ?? []).map(pointOf);

    // A zip or a table may hold either, and heights come first.
    const terrain = await readElevation(files, settings).catch((error: unknown) => {
      if (isInputError(error) && places.length === 0) return error;
      throw error;
    });
    if (isInputError(terrain))
      return printFeatures(() => readFeaturesInstead(files, featureChoices, terrain));
    const { crs, sourceCrs } = terrain.frame;
    const place = fromSource(terrain.frame, await transformerFor([crs, sourceCrs]));
    const heights = places.map(place).map(({ x, y }) => heightAt(terrain.field, x, y));
    const summary = summaryOf(terrain);
    console.log(values.json ? JSON.stringify({ ...summary, heights }) : inWords(summary, places, heights));
    return EXIT.ok;
  },
};

/** Text that is no number stays as it is, for the schema to refuse. */
function numberOf(text?: string): number | string | undefined {
  return text && Number.isFinite(Number(text)) ? Number(text) : text;
}

function marginsOf(text: string): object {
  const [west, south, east, north, ...more] = text.split(',').map(numberOf);
  if (north === undefined || more.length > 0)
    throw new InputError(`--crop takes W,S,E,N in percent, such as 10,0,25,0, and not "${text}".`);
  return { west, south, east, north };
}

function pointOf(text: string): Point {
  const [x, y, ...more] = text.split(',').map((part) => (part.trim() ? Number(part) : NaN));
  if (!Number.isFinite(x + y) || more.length > 0)
    throw new InputError(`--at takes X,Y, such as 393000,4711000, and not "${text}".`);
  return { x, y };
}

function inWords(summary: TerrainSummary, places: readonly Point[], heights: readonly number[]): string {
  const metres = (value: number): string => `${Number(value.toFixed(2))} m`;
  const rows = [
    ['Coordinates', summary.crs ?? 'its own'],
    ['Size', `${metres(summary.width)} × ${metres(summary.depth)}`],
    ['Samples', `${summary.columns} × ${summary.rows}, ${metres(summary.spacing)} apart`],
    ['Heights', `${metres(summary.min)} to ${metres(summary.max)}`],
    ['Holes', `${summary.holes} samples`],
    ...places.map(({ x, y }, index) => [
      `At ${x},${y}`,
      Number.isNaN(heights[index]) ? 'no height' : metres(heights[index]),
    ]),
  ];
  return formatFacts(rows, summary.notes);
}
