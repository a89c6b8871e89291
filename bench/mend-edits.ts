// Small edits to a design that has a road, each with what the editor would mend it from.
import type { Zone } from '../lib/land';
import type { Road, Station } from '../lib/road';
import { earlierAfter } from '../lib/scenario/mending';
import { newRoute } from '../lib/scenario/records/route';
import type { Route } from '../lib/scenario/scenario';
import type { DesignProblem, Earlier } from '../lib/solvers';
import { waypointsFault } from '../lib/solvers/design/waypoint-faults';
import { heightAt } from '../lib/terrain/height-field';
import { box } from '../testing/box';
import { withMoved } from './design-problems';

export interface LocalEdit {
  label: string;
  problem: DesignProblem;
  /** Absent where the editor would search from nothing. */
  earlier?: Earlier;
}

const DIRECTIONS = { east: [1, 0], north: [0, 1], west: [-1, 0], south: [0, -1] };
/** As shares of the road in the open. */
const ZONE_PLACES = [0.1, 0.26, 0.42, 0.58, 0.74, 0.9];

/** The start, the goal and a via point, each way. A route with no via point gets one on the middle of its road. */
export function waypointMoves(problem: DesignProblem, road: Road, metres = 50): LocalEdit[] {
  const { waypoints } = problem;
  const { x, y } = openStationAt(road, 0.5);
  const via = { x, y, leg: waypoints[0].leg };
  const withVia = waypoints.length > 2 ? problem : { ...problem, waypoints: waypoints.toSpliced(1, 0, via) };
  const moved = [
    ['start', problem, 0],
    ['goal', problem, -1],
    ['via point', withVia, 1],
  ] as const;
  return moved
    .flatMap(([name, before, index]) =>
      Object.entries(DIRECTIONS).map(([way, [east, north]]) => {
        const after = withMoved(before, index, metres * east, metres * north);
        return {
          label: `${name} ${way}`,
          problem: after,
          earlier: earlierAfter(road, routeOf(before), routeOf(after)),
        };
      }),
    )
    .filter(isPossible);
}

/** A square to keep out of, on the centreline, at each of several places. */
export function zoneDrops(problem: DesignProblem, road: Road, side = 40): LocalEdit[] {
  const route = routeOf(problem);
  const around = (middle: number): number[] => [middle - side / 2, middle + side / 2];
  return ZONE_PLACES.map((share) => {
    const { s, x, y } = openStationAt(road, share);
    const zone: Zone = box('avoid', around(x), around(y));
    return {
      label: `at ${Math.round(s)} m`,
      problem: { ...problem, land: { ...problem.land, zones: [...problem.land.zones, zone] } },
      earlier: earlierAfter(road, route, route, [zone]),
    };
  }).filter(isPossible);
}

/** A zone over a tunnel would change nothing. */
function openStationAt({ stations }: Road, share: number): Station {
  const open = stations.filter(({ kind }) => kind !== 'tunnel');
  return open[Math.floor(share * open.length)];
}

/** An edit that takes a waypoint off the terrain, or into a zone, has no road to find. */
function isPossible({ problem }: LocalEdit): boolean {
  const isOnTerrain = problem.waypoints.every(
    ({ x, y }) => !Number.isNaN(heightAt(problem.land.field, x, y)),
  );
  return isOnTerrain && !waypointsFault(problem);
}

function routeOf({ waypoints, standard }: DesignProblem): Route {
  const { name, design } = newRoute('Main');
  return {
    id: 'main',
    name,
    waypoints: waypoints.map(({ x, y }, index) => ({ id: String(index), x, y })),
    design: { ...design, standard },
  };
}
