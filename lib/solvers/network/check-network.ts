import { InputError } from '../../input-error';
import { MAX_ROAD_LENGTH } from '../../road';
import { MAX_NETWORK_SITES, type NetworkProblem } from './problem';

/** Throws an InputError that names the first thing which makes the problem meaningless. */
export function checkNetwork({ sites, existing }: NetworkProblem): void {
  if (sites.length > MAX_NETWORK_SITES) {
    throw new InputError(`A network may have ${MAX_NETWORK_SITES} sites, and this has ${sites.length}.`);
  }
  existing.forEach((road, index) => {
    const isSound = road.every(([x, y], at) => {
      const [lastX, lastY] = road[Math.max(0, at - 1)];
      return Math.hypot(x - lastX, y - lastY) <= MAX_ROAD_LENGTH;
    });
    if (isSound) return;
    throw new InputError(
      `Existing road ${index + 1} has a point that is not within ${MAX_ROAD_LENGTH / 1000} km of the one before.`,
    );
  });
}
