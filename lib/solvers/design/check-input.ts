import { lengthThrough } from '../../geometry/point';
import { InputError } from '../../input-error';
import { waypointFault, waypointName } from '../../land';
import { MAX_ROAD_LENGTH, SHORTEST_ROAD, type DesignInput } from '../../road';

const MAX_WAYPOINTS = 40;

/** Throws an InputError that names the first thing which makes the input meaningless. */
export function checkDesignInput({ land, waypoints }: DesignInput): void {
  if (waypoints.length < 2) throw new InputError('A route needs at least two waypoints: a start and a goal.');
  if (waypoints.length > MAX_WAYPOINTS) {
    throw new InputError(`A design may have ${MAX_WAYPOINTS} waypoints, and this has ${waypoints.length}.`);
  }
  waypoints.forEach((point, index) => {
    const fault = waypointFault(land.field, point, waypointName(index, waypoints.length));
    if (fault) throw new InputError(fault);
  });
  const length = lengthThrough(waypoints);
  if (length < SHORTEST_ROAD)
    throw new InputError(`The start and the goal must be at least ${SHORTEST_ROAD} m apart.`);
  if (length > MAX_ROAD_LENGTH) {
    throw new InputError(
      `The waypoints span ${Math.round(length / 1000)} km, and a design may be ${MAX_ROAD_LENGTH / 1000} km long.`,
    );
  }
}
