import { InputError } from '../../input-error';
import type { Tile } from '../../terrain/mosaic';
import { runBetween, sampleUnder, type Cut, type RasterSource } from '../../terrain/raster';
import { footprintOn, regridded } from '../../terrain/regrid';
import { baseNameOf, someOf, stemOf } from '../files/given-files';

/** Tiles overlap at their edges. Two files that share this much of each one's area may be layers. */
const SAME_GROUND = 0.8;
/** About how many samples along a side are compared. */
const COMPARED = 32;
/** Metres or feet. Tiles of one model differ by less than this at most of their common samples. */
const AGREEMENT = 1;
/** Words in a file's name, from those of bare ground to those that are no height. Other names come between. */
const RANKS: readonly [RegExp, number][] = [
  [
    /^(count|num|m?a?sk|stk|qa|hem|edm|flm|wbm|err(or)?|std|density|intensity|slope|aspect|hs|(hill)?shade|chm|ndsm)$/,
    3,
  ],
  [/^(dtm|dgm|mnt|mdt|dmr|ground|terrain|bare(earth)?)$/, 0],
  [/^(dem|elev(ation)?|height)$/, 1],
  [/^(dsm|dom|mns|mds|surface)$/, 2],
];
const UNRANKED = 2.5;

/**
 * Downloads often hold several layers of one place: heights, and a count or a mask. Keeps the layer whose name says
 * that it is the ground, and refuses where no name does.
 */
export async function groundLayerOf(
  tiles: readonly Tile[],
  note: (sentence: string) => void,
): Promise<Tile[]> {
  const kept: Tile[] = [];
  const skipped: string[] = [];
  for (const tile of tiles.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const rivals = kept.filter(
      ({ raster }) => shareOver(raster, tile.raster) * shareOver(tile.raster, raster) > SAME_GROUND,
    );
    const rival = await firstToDisagree(rivals, tile);
    if (!rival) kept.push(tile);
    else if (rankOf(rival) < rankOf(tile)) skipped.push(tile.name);
    else {
      throw new InputError(
        `${rival.name} and ${tile.name} cover the same ground with different values, so they are layers and not tiles. Give only the one with the ground's heights.`,
      );
    }
  }
  if (skipped.length > 0) note(`Skipped, as other layers of the same ground: ${someOf(skipped)}.`);
  return tiles.filter((tile) => kept.includes(tile));
}

function rankOf({ name }: Tile): number {
  const words = stemOf(baseNameOf(name))
    .toLowerCase()
    .split(/[^a-z]+/);
  return RANKS.find(([word]) => words.some((each) => word.test(each)))?.[1] ?? UNRANKED;
}

/** The share of `raster` that `other` covers. */
function shareOver(raster: RasterSource, other: RasterSource): number {
  const { west, south, east, north } = footprintOn(raster, other);
  const share = (from: number, to: number, count: number): number =>
    Math.max(0, Math.min(to, count - 0.5) - Math.max(from, -0.5)) / count;
  return share(west, east, raster.columns) * share(south, north, raster.rows);
}

async function firstToDisagree(rivals: readonly Tile[], tile: Tile): Promise<Tile | undefined> {
  for (const rival of rivals) if (await disagree(rival.raster, tile.raster)) return rival;
  return undefined;
}

async function disagree(raster: RasterSource, given: RasterSource): Promise<boolean> {
  const other = regridded(given, raster);
  const { x, y } = sampleUnder(raster, other.origin);
  const [left, top] = [Math.round(x), Math.round(y)];
  const step = Math.ceil(Math.min(raster.columns, raster.rows) / COMPARED);
  const cut: Cut = {
    columns: runBetween(Math.max(0, left), Math.min(raster.columns, left + other.columns) - 1, step),
    rows: runBetween(Math.max(0, top), Math.min(raster.rows, top + other.rows) - 1, step),
  };
  const theirCut = {
    columns: { ...cut.columns, first: cut.columns.first - left },
    rows: { ...cut.rows, first: cut.rows.first - top },
  };
  const [ours, theirs] = [
    await raster.read(cut, () => undefined),
    await other.read(theirCut, () => undefined),
  ];
  const gaps = ours.map((value, at) => Math.abs(value - theirs[at])).filter((gap) => !Number.isNaN(gap));
  return gaps.filter((gap) => gap > AGREEMENT).length > gaps.length / 4;
}
