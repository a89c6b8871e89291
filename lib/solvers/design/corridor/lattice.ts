import type { Point } from '../../../geometry/point';
import { boxAround } from '../../../geometry/segment';
import { atan2, cos, sin } from '../../../geometry/trig';
import { heightAt, type HeightField } from '../../../terrain/height-field';
import { movesOf } from '../../trace/neighbourhood';
import type { Region } from './regions';

/** The 16 moves, anticlockwise from the lattice's own east. */
export const MOVES = movesOf({ neighbourhood: 'nearestUnique', reach: 2 });
export const DIRECTIONS = MOVES.length;
export const NO_NODE = -1;

/** A square lattice over a region, turned by an angle. Its nearest nodes are moved onto the waypoints. */
export class Lattice {
  readonly nodes: Point[] = [];
  readonly ground: number[] = [];
  /** The steepness of the ground at each node, rise over run. */
  readonly slope: number[] = [];
  /** For each node and direction, where that move leads. */
  readonly neighbours: Int32Array;
  readonly waypointNodes: number[] = [];

  constructor(
    field: HeightField,
    region: Region,
    readonly cell: number,
    readonly angle: number,
    waypoints: readonly Point[],
  ) {
    // Tied to the terrain, so that routes which differ a little meet the same nodes, and are judged alike.
    const origin = { x: field.west, y: field.south };
    const cosine = cos(angle);
    const sine = sin(angle);
    const toLattice = ({ x, y }: Point): Point => ({
      x: ((x - origin.x) * cosine + (y - origin.y) * sine) / cell,
      y: ((y - origin.y) * cosine - (x - origin.x) * sine) / cell,
    });
    const { west, south, east, north } = region.box;
    const corners = [west, east].flatMap((x) => [south, north].map((y) => toLattice({ x, y })));
    // The margin spares a test for the edge in every move.
    const box = boxAround(corners, 4);
    const firstColumn = Math.floor(box.west);
    const firstRow = Math.floor(box.south);
    const columns = Math.ceil(box.east) - firstColumn + 1;
    const rows = Math.ceil(box.north) - firstRow + 1;
    const nodeIn = new Int32Array(columns * rows).fill(NO_NODE);
    const places: number[] = [];
    const add = (place: number, point: Point): void => {
      nodeIn[place] = this.nodes.length;
      places.push(place);
      this.nodes.push({ x: point.x, y: point.y });
      this.ground.push(heightAt(field, point.x, point.y));
      this.slope.push(slopeAround(field, point, Math.max(field.spacing, cell) / 2));
    };

    for (const waypoint of waypoints) {
      const { x, y } = toLattice(waypoint);
      this.waypointNodes.push(this.nodes.length);
      add(nearestFreePlace(nodeIn, columns, x - firstColumn, y - firstRow), waypoint);
    }
    for (let place = 0; place < nodeIn.length; place++) {
      if (nodeIn[place] !== NO_NODE) continue;
      const u = ((place % columns) + firstColumn) * cell;
      const v = (Math.floor(place / columns) + firstRow) * cell;
      const point = { x: origin.x + u * cosine - v * sine, y: origin.y + u * sine + v * cosine };
      const isInBox = point.x >= west && point.x <= east && point.y >= south && point.y <= north;
      if (isInBox && region.holds(point) && !Number.isNaN(heightAt(field, point.x, point.y)))
        add(place, point);
    }

    this.neighbours = new Int32Array(places.length * DIRECTIONS);
    places.forEach((place, node) => {
      MOVES.forEach(({ dx, dy }, direction) => {
        this.neighbours[node * DIRECTIONS + direction] = nodeIn[place + dy * columns + dx] ?? NO_NODE;
      });
    });
  }

  /** Radians anticlockwise from east. */
  headingOf(direction: number): number {
    return this.angle + atan2(MOVES[direction].dy, MOVES[direction].dx);
  }
}

function slopeAround(field: HeightField, { x, y }: Point, reach: number): number {
  const eastward = heightAt(field, x + reach, y) - heightAt(field, x - reach, y);
  const northward = heightAt(field, x, y + reach) - heightAt(field, x, y - reach);
  return Math.hypot(eastward || 0, northward || 0) / (2 * reach);
}

/** Two waypoints may lie in one cell, and each needs a node of its own. */
function nearestFreePlace(nodeIn: Int32Array, columns: number, u: number, v: number): number {
  for (let reach = 0; ; reach++) {
    let nearest = { place: -1, gap: Infinity };
    for (let row = Math.round(v) - reach; row <= Math.round(v) + reach; row++) {
      for (let column = Math.round(u) - reach; column <= Math.round(u) + reach; column++) {
        const gap = Math.hypot(column - u, row - v);
        const place = row * columns + column;
        if (nodeIn[place] === NO_NODE && gap < nearest.gap) nearest = { place, gap };
      }
    }
    if (nearest.place >= 0) return nearest.place;
  }
}
