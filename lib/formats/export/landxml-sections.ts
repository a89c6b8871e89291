// The parts of a LandXML alignment that lie across the road.
import { clamp } from '../../geometry/clamp';
import {
  completeStandard,
  crownOf,
  outlineSection,
  runoffRate,
  superelevationOf,
  type SectionPoint,
} from '../../road';
import type { HeightField } from '../../terrain/height-field';
import type { DrawnRoute } from './drawing';
import { element, type XmlElement } from './xml';

type Design = NonNullable<DrawnRoute['design']>;

/** How the file has what is in the terrain's metres. */
export interface SectionTarget {
  /** Metres in its unit. */
  unit: number;
  stationOf(s: number): number;
  isMirrored: boolean;
}

/** A section is written at every so many stations, and the ground at every so many of its samples. */
const STRIDE = 4;

export function crossSections(
  field: HeightField,
  { road, standard }: Design,
  target: SectionTarget,
): XmlElement {
  const { unit, isMirrored, stationOf } = target;
  const figure = (value: number, power = 1): string => (value / unit ** power).toFixed(3);
  const surface = (name: string, state: string, points: readonly SectionPoint[]): XmlElement => {
    const pairs = points.map(({ offset, z }) => `${figure(isMirrored ? -offset : offset)} ${figure(z)}`);
    return element('CrossSectSurf', { name, state }, [
      element('PntList2D', {}, (isMirrored ? pairs.reverse() : pairs).join(' ')),
    ]);
  };
  const sections = thinned(road.stations).map((station) => {
    const { ground, built } = outlineSection(field, standard, station);
    const { s, kind, cut, fill } = station;
    return element(
      'CrossSect',
      { sta: figure(stationOf(s)), desc: kind, areaCut: figure(cut, 2), areaFill: figure(fill, 2) },
      [
        ground.length > 1 && surface('Ground', 'existing', thinned(ground)),
        surface('Design', 'proposed', built),
      ],
    );
  });
  return element('CrossSects', {}, sections);
}

/** One for each curve that is banked. Its bank has no sign: it falls towards the curve's centre. */
export function superelevations(
  { road, standard: written }: Design,
  { unit, stationOf }: SectionTarget,
): XmlElement[] {
  const standard = completeStandard(written);
  const runout = crownOf(standard) / runoffRate(standard);
  const station = (s: number): string => (stationOf(clamp(s, 0, road.length)) / unit).toFixed(3);
  return superelevationOf(standard, road.elements.plan).flatMap(({ bank, from, fullFrom, fullTo, to }) => {
    if (bank === 0) return [];
    const [staStart, staEnd] = [station(from - runout), station(to + runout)];
    const values = {
      BeginRunoutSta: staStart,
      BeginRunoffSta: station(from),
      FullSuperSta: station(fullFrom),
      FullSuperelev: bank.toFixed(3),
      RunoffSta: station(fullTo),
      StartofRunoutSta: station(to),
      EndofRunoutSta: staEnd,
    };
    return element(
      'Superelevation',
      { staStart, staEnd },
      Object.entries(values).map(([tag, value]) => element(tag, {}, value)),
    );
  });
}

function thinned<Item>(items: readonly Item[]): Item[] {
  return items.filter((_, index) => index % STRIDE === 0 || index === items.length - 1);
}
