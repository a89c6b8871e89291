import { plainSpelling, readOrdinate } from '@/lib/formats/ordinate';
import { InputError } from '@/lib/input-error';
import { PLACE_NUMBERS } from '@/lib/scenario/records/import-settings';

type Angle = 'latitude' | 'longitude';

const BETWEEN_ANGLES = / ?[;\t] ?|, |(?<=\.\d+)[ ,]|(?<=\S[NS]| [NS]),? /;

/** Reads decimal degrees or degrees-minutes-seconds, with a sign or a hemisphere. */
export function parseDegrees(text: string, angle: Angle): number {
  const degrees = degreesOf(text, angle);
  const { label, max } = PLACE_NUMBERS[angle];
  const example = angle === 'latitude' ? `-42.54 or 42°32'24"S` : `-1.72 or 1°43'12"W`;
  if (degrees === undefined) throw new InputError(`${label} must be up to ${max}°, written like ${example}.`);
  return degrees;
}

/** A latitude and then a longitude, as maps copy them. Null for any other text. */
export function parseDegreePair(text: string): Record<Angle, number> | null {
  const parts = plainSpelling(text).split(BETWEEN_ANGLES);
  if (parts.length !== 2) return null;
  const [latitude, longitude] = [degreesOf(parts[0], 'latitude'), degreesOf(parts[1], 'longitude')];
  return latitude === undefined || longitude === undefined ? null : { latitude, longitude };
}

function degreesOf(text: string, angle: Angle): number | undefined {
  const { axis, degrees = NaN } = readOrdinate(text) ?? {};
  const fits = axis !== (angle === 'latitude' ? 'x' : 'y') && Math.abs(degrees) <= PLACE_NUMBERS[angle].max;
  return fits ? Number(degrees.toFixed(6)) : undefined;
}
