import { ringArea } from '../../geometry/clip';
import type { Point } from '../../geometry/point';
import { boxAround } from '../../geometry/segment';
import { covers, heightAt, type Grid } from '../../terrain/height-field';
import type { Home, Land, Town } from '../land';
import { zoneIndexOf } from '../zone-index';
import { buildingIndexOf } from './building-index';

/** Where people live. It covers the towns, with a margin of `MARGIN`, and not the whole terrain. */
export interface PopulationMap extends Grid {
  /** In the square round each sample, row by row from the south. They add up to the towns' population. */
  people: Float32Array;
}

/** Metres of empty ground round the people, into which they can be blurred. */
export const MARGIN = 600;
/** People to a square metre, over a town that has no buildings. */
const MEAN_DENSITY = 2500e-6;
/** Metres. */
const LEAST_RADIUS = 100;
const LEAST_SPACING = 25;
const HOME_REACH = 60;
const MOST_CELLS = 512;
/** In its radii: how far out a town's imported buildings may stand. */
const OUTSKIRTS = 2;
/** With more people to each, the imported buildings are only a sample of the town's. */
const MOST_TO_A_BUILDING = 100;

const maps = new WeakMap<readonly Town[], { land: Land; map?: PopulationMap }>();

/** Undefined where nobody lives on the terrain. The same object while the parts of the land are. */
export function populationMapOf(land: Land): PopulationMap | undefined {
  if (!land.towns) return undefined;
  const known = maps.get(land.towns);
  const parts = ['field', 'waterLevel', 'zones', 'buildings'] as const;
  if (known && parts.every((part) => known.land[part] === land[part])) return known.map;
  const towns = land.towns.filter(({ x, y }) => covers(land.field, x, y));
  const map = towns.length > 0 ? drawMap(land, towns) : undefined;
  maps.set(land.towns, { land, map });
  return map;
}

/** People to a square kilometre. */
export function densityOf(people: number, { spacing }: Grid): number {
  return (1e6 * people) / (spacing * spacing);
}

function drawMap(land: Land, towns: readonly Town[]): PopulationMap {
  const housed = towns.map((town) => ({ ...town, homes: town.homes ?? importedHomes(land, town, towns) }));
  const grid = gridRound(housed);
  const people = new Float32Array(grid.columns * grid.rows);
  for (const town of housed) {
    const homes = town.homes ?? invented(land, town, grid);
    const perRoom = town.population / homes.reduce((sum, { room }) => sum + room, 0);
    for (const { x, y, room } of homes) {
      const row = Math.round((y - grid.south) / grid.spacing);
      people[row * grid.columns + Math.round((x - grid.west) / grid.spacing)] += room * perRoom;
    }
  }
  return { ...grid, people: blurred(grid, people, HOME_REACH) };
}

function radiusOf({ population }: Town): number {
  return Math.max(LEAST_RADIUS, Math.sqrt(population / (Math.PI * MEAN_DENSITY)));
}

/** Its samples lie on multiples of its spacing, so that one town's move leaves the others' cells as they are. */
function gridRound(towns: readonly Town[]): Grid {
  const places = towns.flatMap((town): readonly Point[] => {
    const radius = radiusOf(town);
    return town.homes ?? [-radius, radius].map((out) => ({ x: town.x + out, y: town.y + out }));
  });
  const { west, south, east, north } = boxAround(places, MARGIN + HOME_REACH);
  const spacing =
    LEAST_SPACING * Math.ceil(Math.max(east - west, north - south) / (LEAST_SPACING * MOST_CELLS));
  // Empty cells at each edge let a reading past it be 0.
  const [firstColumn, firstRow] = [west, south].map((edge) => Math.floor(edge / spacing) - 3);
  const [lastColumn, lastRow] = [east, north].map((edge) => Math.ceil(edge / spacing) + 3);
  return {
    west: firstColumn * spacing,
    south: firstRow * spacing,
    columns: lastColumn - firstColumn + 1,
    rows: lastRow - firstRow + 1,
    spacing,
  };
}

/** The buildings round a town that are nearer to it than to any other. */
function importedHomes({ buildings }: Land, town: Town, towns: readonly Town[]): Home[] | undefined {
  if (!buildings) return undefined;
  const index = buildingIndexOf(buildings);
  const reach = OUTSKIRTS * radiusOf(town);
  const rivals = towns.filter((other) => squaredGap(other, town) < 9 * reach * reach);
  const homes = index
    .near(town, town, reach)
    .map((building) => index.buildings[building])
    .filter(({ centre }) => rivals.every((other) => squaredGap(other, centre) >= squaredGap(town, centre)))
    .map(({ centre, corners }) => ({ ...centre, room: ringArea(corners) }))
    .filter(({ room }) => room > 0);
  return homes.length > 0 && homes.length * MOST_TO_A_BUILDING >= town.population ? homes : undefined;
}

/** A mound of people that is highest in the middle, on dry ground. */
function invented({ field, waterLevel = -Infinity, zones }: Land, town: Town, { spacing }: Grid): Home[] {
  const radius = radiusOf(town);
  const index = zoneIndexOf(zones);
  const isWet = (place: Point): boolean =>
    heightAt(field, place.x, place.y) < waterLevel ||
    index.within(place, place, 0).some(({ rule }) => rule === 'water');
  const first = (middle: number): number => spacing * Math.ceil((middle - radius) / spacing);
  const homes: Home[] = [];
  for (let y = first(town.y); y < town.y + radius; y += spacing) {
    for (let x = first(town.x); x < town.x + radius; x += spacing) {
      const place = { x, y };
      const inside = 1 - squaredGap(town, place) / (radius * radius);
      if (inside > 0 && !isWet(place)) homes.push({ x, y, room: inside * inside });
    }
  }
  return homes.length > 0 ? homes : [{ x: town.x, y: town.y, room: 1 }];
}

function squaredGap(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/**
 * Spreads each cell's value over `reach` metres along both axes, and keeps the sum. Cells that near the edge must
 * be empty. The kernel is a polynomial, so every machine gives the same bits.
 */
export function blurred({ columns, spacing }: Grid, values: Float32Array, reach: number): Float32Array {
  const cells = Math.floor(reach / spacing);
  const weights = Array.from({ length: 2 * cells + 1 }, (_, at) => {
    const share = ((at - cells) * spacing) / reach;
    return (1 - share * share) * (1 - share * share);
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  const kernel = Float64Array.from(weights, (weight) => weight / total);
  return spread(spread(values, kernel, 1), kernel, columns);
}

function spread(values: Float32Array, kernel: Float64Array, stride: number): Float32Array {
  const result = new Float32Array(values.length);
  const before = ((kernel.length - 1) / 2) * stride;
  for (let cell = 0; cell < values.length; cell++) {
    const value = values[cell];
    if (value === 0) continue;
    for (let at = 0; at < kernel.length; at++) result[cell - before + at * stride] += value * kernel[at];
  }
  return result;
}
