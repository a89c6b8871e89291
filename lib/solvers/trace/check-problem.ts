import { InputError } from '../../input-error';
import { waypointFault, waypointName, type Land } from '../../land';
import type { TraceProblem } from './problem';
import type { TraceSettings } from './settings';

const MAX_REACH = 16;

/** Throws an InputError that names the first thing which makes the problem meaningless. */
export function checkProblem({ land, waypoints, settings }: TraceProblem): void {
  if (waypoints.length < 2) throw new InputError('A route needs at least two waypoints: a start and a goal.');
  waypoints.forEach((point, index) => {
    const fault = waypointFault(land.field, point, waypointName(index, waypoints.length));
    if (fault) throw new InputError(fault);
  });
  checkSettings(land, settings);
}

export function checkSettings(land: Land, settings: TraceSettings): void {
  // A negative cost would let a search go round for ever.
  checkAmounts({ ...settings, peopleWeight: Math.abs(settings.peopleWeight ?? 0) }, "The trace's");
  for (const zone of land.zones) checkAmounts(zone, `In the zone "${zone.name}", the`);
  if (settings.cellSize === 0) throw new InputError("The trace's cellSize must be more than 0.");
  if (!Number.isInteger(settings.reach) || settings.reach < 1 || settings.reach > MAX_REACH) {
    throw new InputError(`The trace's reach must be a whole number from 1 to ${MAX_REACH}.`);
  }
  for (const key of ['tunnels', 'bridges'] as const) {
    const span = settings[key];
    if (!span) continue;
    checkAmounts(span, `The ${key}'`);
    if (span.minLength > span.maxLength)
      throw new InputError(`The ${key}' minLength is above their maxLength.`);
    if (span.samples !== undefined && !(Number.isInteger(span.samples) && span.samples > 0)) {
      throw new InputError(`The ${key}' samples must be a whole number, 1 or more.`);
    }
  }
}

function checkAmounts(record: object, owner: string): void {
  for (const [key, value] of Object.entries(record)) {
    if (typeof value === 'number' && !(value >= 0 && value < Infinity)) {
      throw new InputError(`${owner} ${key} must be a number, 0 or more, and is ${value}.`);
    }
  }
}
