import type { HeightField } from '../../terrain/height-field';
import type { Station } from '../road';
import { stoppingDistanceAt, type Standard } from '../standard';
import { Visibility } from './visibility';

export interface SightDiagram {
  /** Metres: the standard's sight distance, or where it has none, what its speed needs to stop. */
  needed: number;
  /** No sight is followed further. */
  most: number;
  points: { s: number; toGoal: number; toStart: number }[];
}

/** A longer road is read at every second station, or every third. */
const MOST_POINTS = 1500;

/** How far a driver sees, along a finished road and back. */
export function sightDiagram(
  field: HeightField,
  standard: Standard,
  stations: readonly Station[],
): SightDiagram {
  const needed = standard.sightDistance ?? stoppingDistanceAt(standard.designSpeed);
  const most = 2 * needed;
  const visibility = new Visibility(field, standard, stations);
  const stride = Math.ceil(stations.length / MOST_POINTS);
  const points = stations.flatMap(({ s }, eye) =>
    eye % stride === 0 || eye === stations.length - 1
      ? { s, toGoal: visibility.distanceSeen(eye, 1, most), toStart: visibility.distanceSeen(eye, -1, most) }
      : [],
  );
  return { needed, most, points };
}
