import { expose, transfer } from 'comlink';
import { Earcut } from 'three/src/extras/Earcut.js';
import type { BuiltUp } from '../lib/landscape/buildings/built-up';
import {
  raiseDetail,
  raiseMassing,
  standingOn,
  type Massing,
  type Standing,
} from '../lib/landscape/buildings/districts';
import { paintStreetMap } from '../lib/landscape/buildings/street-map';
import type { StreetMap } from '../lib/landscape/buildings/street-map-format';
import { ShapedGround, type BuiltLine } from '../lib/road';
import { centreOf, type HeightField } from '../lib/terrain/height-field';

export interface Raised extends Massing {
  streetMap: StreetMap;
}

let field: HeightField;
let builtUp: BuiltUp;
let standing: Standing[][] = [];
/** Of all that stands, when it was last raised. */
let footings: string | undefined;

const api = {
  load(terrain: { field: HeightField }): void {
    ({ field } = terrain);
  },
  changeBuiltUp(next: BuiltUp): void {
    builtUp = next;
    footings = undefined;
  },
  /** Undefined where these roads change nothing. */
  raise(lines: readonly BuiltLine[]): Raised | undefined {
    const ground = new ShapedGround(field, lines);
    standing = standingOn(ground, builtUp);
    const last = footings;
    footings = standing
      .flatMap((members) =>
        members.map(({ outline, footing }) => [outline[0].x, footing.floor, footing.foot]),
      )
      .join();
    if (footings === last) return undefined;
    const massing = raiseMassing(ground, standing, (coordinates) => Earcut.triangulate(coordinates));
    const streetMap = paintStreetMap(
      field,
      builtUp.plans.flatMap(({ streets }) => streets),
      standing.flat().flatMap(({ building }) => building ?? []),
    );
    return transfer({ ...massing, streetMap }, [massing.pages.buffer, streetMap.layers.buffer]);
  },
  detail(districts: readonly number[]): Float32Array[] {
    const pages = districts.map((district) => raiseDetail(standing[district] ?? [], centreOf(field)));
    return transfer(
      pages,
      pages.map(({ buffer }) => buffer),
    );
  },
};

export type BuildingsWorker = typeof api;
expose(api);
