import type { Point } from '../../geometry/point';
import { boxAround } from '../../geometry/segment';
import type { Footprint } from '../../land';
import type { ShapedGround } from '../../road';
import { centreOf } from '../../terrain/height-field';
import { footprintOf, type Building, type TownPlan } from '../../towns';
import type { Bounds } from '../ground/chunk';
import { footingOf, type Footing } from './footing';
import { cornersOf } from './grammar/face';
import { FLOATS_PER_PAGE, packFaces } from './pages';
import { raiseBuilding, raisePrism, type Triangulate } from './raise-building';

/** The towns and other buildings on a terrain. It is plain data, so it can go to a worker. */
export interface BuiltUp {
  plans: readonly TownPlan[];
  /** Imported buildings, of which nothing else is known. */
  outlines: readonly Footprint[];
}

/** A building that no road has taken. An imported one has only its outline. */
export interface PlacedBuilding {
  outline: Footprint;
  footing: Footing;
  building?: Building;
}

/** The buildings of one square, which are culled and detailed together. */
export interface District extends Bounds {
  /** Of its massing. */
  firstPage: number;
  pageCount: number;
}

export interface Massing {
  districts: District[];
  pages: Float32Array<ArrayBuffer>;
}

/** Metres. */
const DISTRICT_SIDE = 60;
/** Metres by which a chimney or a balcony may reach out of the massing. */
const OVERHANG = 1.5;

/** What stands, district by district. */
export function standingOn(ground: ShapedGround, { plans, outlines }: BuiltUp): PlacedBuilding[][] {
  const districts = new Map<string, PlacedBuilding[]>();
  function add(outline: Footprint, building?: Building): void {
    const footing = footingOf(ground, outline);
    if (!footing) return;
    const key = `${Math.floor(outline[0].x / DISTRICT_SIDE)} ${Math.floor(outline[0].y / DISTRICT_SIDE)}`;
    const district = districts.get(key) ?? [];
    district.push({ outline, footing, building });
    districts.set(key, district);
  }
  for (const { buildings } of plans) for (const building of buildings) add(footprintOf(building), building);
  for (const outline of outlines) if (outline.length >= 3) add(outline);
  return [...districts.values()];
}

export function raiseMassing(
  ground: ShapedGround,
  standing: readonly PlacedBuilding[][],
  triangulate: Triangulate,
): Massing {
  let pageTotal = 0;
  const raised = standing.map((members) => {
    const faces = members.flatMap(({ outline, footing, building }) =>
      building ? raiseBuilding(building, footing, 'massing') : raisePrism(outline, footing, triangulate),
    );
    const corners = faces.flatMap(cornersOf);
    const packed = packFaces(faces, centreOf(ground.field));
    const district: District = {
      ...boxAround(corners, OVERHANG),
      low: corners.reduce((low, { z }) => Math.min(low, z), Infinity),
      high: corners.reduce((high, { z }) => Math.max(high, z), -Infinity) + OVERHANG,
      firstPage: pageTotal,
      pageCount: packed.length / FLOATS_PER_PAGE,
    };
    pageTotal += district.pageCount;
    return { district, packed };
  });
  const pages = new Float32Array(pageTotal * FLOATS_PER_PAGE);
  for (const { district, packed } of raised) pages.set(packed, district.firstPage * FLOATS_PER_PAGE);
  return { districts: raised.map(({ district }) => district), pages };
}

/** The pages of one district's facades. */
export function raiseDetail(members: readonly PlacedBuilding[], centre: Point): Float32Array<ArrayBuffer> {
  return packFaces(
    members.flatMap(({ building, footing }) => (building ? raiseBuilding(building, footing, 'detail') : [])),
    centre,
  );
}
