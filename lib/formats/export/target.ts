import type { Point3 } from '../../geometry/point';
import { InputError } from '../../input-error';
import { keysOf } from '../../scenario/number-spec';
import {
  conversion,
  isGeographic,
  isSameSystem,
  WGS84,
  type Crs,
  type Transformation,
} from '../../terrain/crs';
import { distortionAt, scaleErrorInWords, type Distortion } from '../../terrain/distortion';
import { centreOf } from '../../terrain/height-field';
import { VERTICAL_UNITS, type Frame, type TerrainLayout, type VerticalUnit } from '../../terrain/terrain';
import { shiftWarnings } from '../crs/datum-shift';
import { crsNamed } from '../crs/identify';
import { transformerFor } from '../crs/transformer';
import { rounded, type ExportFormat } from './drawing';

/** What is left out is the format's usual. */
export interface ExportChoices {
  /** "terrain" for the editor's metres, "source" for the system of the terrain's file, or a code such as "EPSG:27700". */
  crs?: string;
  /** Of coordinates, unless they are angles, and of heights and lengths. */
  unit?: VerticalUnit;
}

/** The coordinate system and the unit that a file is written in. */
export interface Target {
  /** Null for a terrain with no place on Earth. */
  crs: Crs | null;
  isInDegrees: boolean;
  /** Metres in the unit of lengths and heights. */
  unit: number;
  /** Such as "m". An old national unit is given by its size. */
  unitName: string;
  /** The system and the unit, in a sentence's words. */
  description: string;
  /** From the terrain's metres to the system's metres or degrees. */
  project: Transformation;
  /** The same in the file's unit, with lengths rounded to so many decimals, and angles about as finely. */
  place(point: Point3, decimals?: number): Point3;
  /** Of a projected system other than the terrain's own. */
  distortion?: Distortion;
  /** What the user should know before relying on the file. */
  warnings: string[];
}

const UNITS_IN_WORDS: Record<string, string | undefined> = {
  m: 'metres',
  ft: 'feet',
  'us-ft': 'US survey feet',
};
/** A share. A grid whose lengths are further out is remarked on. */
const NOTABLE_SCALE_ERROR = 0.01;

/** One choice is made for all formats. Those in longitude and latitude take only a code, and only where they can. */
export function choicesFor(
  { usual, only, units }: ExportFormat,
  { crs, unit }: ExportChoices,
): ExportChoices {
  if (usual === 'wgs84') return only || crs === 'terrain' || crs === 'source' ? {} : { crs };
  return { crs, unit: units === 'metres' ? undefined : unit };
}

/** Throws where the format cannot be written so. */
export async function targetFor(
  format: ExportFormat,
  layout: TerrainLayout,
  choices: ExportChoices = {},
): Promise<Target> {
  const { grid, frame } = layout;
  const crs = await systemFor(format, frame, choices.crs ?? format.usual);
  const isInDegrees = crs !== null && isGeographic(crs);
  const unit = unitFor(format, isInDegrees || choices.crs === 'terrain' ? 1 : (crs?.unit ?? 1), choices.unit);
  const unitName = nameOfUnit(unit) ?? `${unit} m`;
  const isOwn = !crs || !frame.crs || isSameSystem(crs, frame.crs);
  const transformer = await transformerFor(isOwn ? [] : [frame.crs, crs, WGS84]);
  const convert = conversion(frame.crs, crs, transformer);
  const project: Transformation = (point) => {
    const placed = convert(point);
    if (!Number.isFinite(placed.x + placed.y)) throw new InputError(`The terrain lies outside ${crs?.name}.`);
    return placed;
  };
  const middle = project(centreOf(grid));
  const distortion = isOwn || isInDegrees ? undefined : distortionAt(middle, transformer(crs, WGS84));
  // A degree is about 10⁵ m.
  const [across, moreDecimals] = isInDegrees ? [crs.unit, 5] : [unit, 0];
  const lengths = UNITS_IN_WORDS[unitName] ?? `units of ${unitName}`;
  const target: Target = {
    crs,
    isInDegrees,
    unit,
    unitName,
    description: isInDegrees
      ? `${crs.name}, in ${crs.unit === 1 ? 'degrees' : 'its own angles'}, with heights and lengths in ${lengths}`
      : `${crs?.name ?? 'a local grid'}, in ${lengths}`,
    project,
    place(point, decimals = 4) {
      const projected = project(point);
      const [x, y] = [projected.x, projected.y].map((value) =>
        rounded(value / across, decimals + moreDecimals),
      );
      return { x, y, z: rounded(point.z / unit, decimals) };
    },
    distortion,
    warnings: await shiftWarnings(crs, layout),
  };
  if (distortion && distortion.scaleError > NOTABLE_SCALE_ERROR)
    target.warnings.push(`${scaleErrorInWords(`in ${crs?.name}`, distortion.scaleError)} here.`);
  format.check?.(target);
  return target;
}

async function systemFor({ label, only }: ExportFormat, frame: Frame, wanted: string): Promise<Crs | null> {
  const isNamed = wanted !== 'terrain' && wanted !== 'source';
  if (!frame.crs && (wanted === 'wgs84' || only === 'wgs84')) {
    throw new InputError(
      'GeoJSON, KML and GPX need longitudes and latitudes, and the terrain has no coordinate system. Use LandXML, DXF or CSV.',
    );
  }
  const own = wanted === 'source' ? (frame.sourceCrs ?? frame.crs) : frame.crs;
  const crs = wanted === 'wgs84' ? WGS84 : isNamed ? await crsNamed(wanted) : own;
  if (crs && !frame.crs)
    throw new InputError(`The terrain has no coordinate system, so it cannot be written in ${crs.name}.`);
  if (crs && only === 'wgs84' && !isSameSystem(crs, WGS84))
    throw new InputError(`${label} can hold only longitudes and latitudes in WGS 84, and not ${crs.name}.`);
  if (crs && only === 'projected' && isGeographic(crs))
    throw new InputError(`${label} needs a projected system, and ${crs.name} is in degrees.`);
  return crs;
}

function unitFor({ label, units }: ExportFormat, usual: number, chosen?: VerticalUnit): number {
  if (units === 'metres' && chosen && chosen !== 'm') throw new InputError(`${label} is always in metres.`);
  if (chosen) return VERTICAL_UNITS[chosen];
  return units === 'metres' || (units === 'metres or feet' && !nameOfUnit(usual)) ? 1 : usual;
}

function nameOfUnit(metres: number): VerticalUnit | undefined {
  return keysOf(VERTICAL_UNITS).find((name) => Math.abs(VERTICAL_UNITS[name] - metres) < 1e-8);
}
