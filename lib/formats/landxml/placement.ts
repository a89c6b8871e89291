import type { Point } from '../../geometry/point';
import { InputError } from '../../input-error';
import { waypointFault } from '../../land';
import { isGeographic, isSameSystem, transformation, type Crs } from '../../terrain/crs';
import { covers } from '../../terrain/height-field';
import type { Frame, Terrain } from '../../terrain/terrain';
import { shiftInWords } from '../crs/shift-in-words';
import type { LandXml } from './read';

export interface Placement {
  /** From the file's metres to the terrain's. */
  place(point: Point): Point;
  /** A sentence on how the coordinates were taken. */
  reading: string;
}

/** The first reading of the file's coordinates that puts both ends on the terrain. Throws where none does. */
export function placementOf(file: LandXml, ends: readonly Point[], { field, frame }: Terrain): Placement {
  const placements = candidates(file, frame);
  const fitting = (points: readonly Point[]): Placement | undefined =>
    placements.find(({ place }) => points.map(place).every(({ x, y }) => covers(field, x, y)));
  const found = fitting(ends);
  if (!found && fitting(ends.map(({ x, y }) => ({ x: y, y: x })))) {
    throw new InputError(
      'It is off the terrain, and would be on it with x and y swapped. LandXML puts the northing first: export it again that way.',
    );
  }
  const placement = found ?? placements[0];
  ends.map(placement.place).forEach((point, index) => {
    const fault = waypointFault(field, point, index === 0 ? 'its start' : 'its end');
    if (fault) throw new InputError(`${fault} ${placement.reading}`);
  });
  return placement;
}

function candidates({ crs: named, unit }: LandXml, { crs, sourceCrs }: Frame): Placement[] {
  if (!crs) {
    const reading = "The terrain has no coordinate system, so the file's coordinates are taken as its own.";
    return [{ place: ({ x, y }) => ({ x, y }), reading }];
  }
  const from = (system: Crs, reading: string): Placement => {
    // Programs write "foot" for the survey foot too. Two parts in a million are a metre on a state's grid.
    const scale = Math.abs(system.unit / unit - 1) < 1e-5 ? system.unit / unit : 1;
    const convert = isSameSystem(system, crs) ? undefined : transformation(system, crs);
    const place = ({ x, y }: Point): Point => {
      const scaled = { x: x * scale, y: y * scale };
      try {
        return convert?.(scaled) ?? scaled;
      } catch (error) {
        throw new InputError(`Its coordinates lie outside ${system.name}.`, { cause: error });
      }
    };
    if (!convert) return { place, reading: `${reading}.` };
    const warnings = shiftInWords(system.local?.shift, crs.local?.shift);
    return { place, reading: [`${reading}, and are reprojected to ${crs.name}.`, ...warnings].join(' ') };
  };
  if (named) return [from(named, `Its coordinates are in ${named.name}`)];
  const systems = sourceCrs && !isGeographic(sourceCrs) ? [sourceCrs, crs] : [crs];
  return systems.map((system) =>
    from(system, `Its coordinates are taken to be in the terrain's ${system.name}`),
  );
}
