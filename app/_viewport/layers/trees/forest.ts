import { Box3, DataTexture, FloatType, RGBAFormat, type Frustum, type Vector3 } from 'three';
import { boxAround } from '@/lib/geometry/segment';
import { boxOfTile, TALLEST_TREE, TILE_SIZE, type Tile } from '@/lib/landscape/trees/tiles';
import { FLOATS_PER_PAGE, TreePages, type Stand } from '@/lib/landscape/trees/tree-pages';
import { depthOf, widthOf } from '@/lib/terrain/height-field';
import type { Nature } from '../../core/nature';
import type { Scenery } from '../../core/scenery';
import { PAGE_CAPACITY, PAGES_WIDTH, type TreeBudget } from './budgets';

/** A stand that is near enough to be drawn, or to cast a shadow. */
export interface NearStand {
  stand: Stand;
  /** From the camera to its box, m. */
  range: number;
  isInView: boolean;
}

const TILES_PER_REQUEST = 24;
/** Metres by which a crown, or the clearing of a road, may reach into the next tile. */
const OVERHANG = 12;

/** The trees round the camera. It has the worker plant those that it lacks, nearest first. */
export class Forest {
  readonly pages = new TreePages(PAGE_CAPACITY);
  readonly texture = new DataTexture(
    this.pages.floats,
    PAGES_WIDTH,
    this.pages.floats.length / 4 / PAGES_WIDTH,
    RGBAFormat,
    FloatType,
  );
  private readonly box = new Box3();
  private scenery?: Scenery;
  private wanted: (Tile & { range: number })[] = [];
  private isPlanting = false;

  constructor(
    private readonly nature: Nature,
    private readonly onGrowth: () => void,
  ) {
    this.texture.needsUpdate = true;
  }

  changeScenery(next: Scenery): void {
    const last = this.scenery;
    this.scenery = next;
    if (!last || last === next) return;
    const isSameLand =
      last.zones === next.zones &&
      last.waterLevel === next.waterLevel &&
      last.photo === next.photo &&
      last.builtUp === next.builtUp;
    this.pages.outdate((tile) => {
      const { west, south, east, north } = boxOfTile(tile);
      const box = {
        west: west - OVERHANG,
        south: south - OVERHANG,
        east: east + OVERHANG,
        north: north + OVERHANG,
      };
      return !isSameLand || last.ground.touches(box) || next.ground.touches(box);
    });
  }

  /** Nearest first. */
  standsNear(eye: Vector3, frustum: Frustum, { reach, shadows }: TreeBudget): NearStand[] {
    const nearest: NearStand[] = [];
    this.wanted = [];
    this.pages.beginFrame();
    for (const tile of this.tilesAround(eye, reach)) {
      const stand = this.pages.use(tile);
      if (stand?.count === 0 && !stand.isStale) continue;
      const box = this.boxOf(tile, stand);
      const range = box.distanceToPoint(eye);
      const isInView = range < reach && frustum.intersectsBox(box);
      if (!isInView && range >= shadows) continue;
      if (!stand || stand.isStale) this.wanted.push({ ...tile, range: isInView ? range : range + shadows });
      if (stand) nearest.push({ stand, range, isInView });
    }
    this.wanted.sort((a, b) => a.range - b.range);
    void this.plantWanted();
    return nearest.sort((a, b) => a.range - b.range);
  }

  dispose(): void {
    this.wanted = [];
    this.texture.dispose();
  }

  private tilesAround(eye: Vector3, reach: number): Tile[] {
    const { view } = this.nature;
    const { field, range } = view.landscape;
    if (eye.y - reach > range.max) return [];
    const near = boxAround([view.toGround(eye)], reach);
    const [west, south, east, north] = [
      Math.max(near.west, field.west),
      Math.max(near.south, field.south),
      Math.min(near.east, field.west + widthOf(field)),
      Math.min(near.north, field.south + depthOf(field)),
    ].map((edge) => Math.floor(edge / TILE_SIZE));
    const tiles: Tile[] = [];
    for (let row = south; row <= north; row++)
      for (let column = west; column <= east; column++) tiles.push({ column, row });
    return tiles;
  }

  /** Before a tile is planted, its heights are guessed from its middle. */
  private boxOf(tile: Tile, stand?: Stand): Box3 {
    const { view } = this.nature;
    const middle = { x: (tile.column + 0.5) * TILE_SIZE, y: (tile.row + 0.5) * TILE_SIZE };
    const [x, y, z] = view.toScene(view.onGround(middle));
    const half = TILE_SIZE / 2 + OVERHANG;
    this.box.min.set(x - half, stand?.count ? stand.lowest : y - TILE_SIZE, z - half);
    this.box.max.set(x + half, (stand?.count ? stand.highest : y + TILE_SIZE) + TALLEST_TREE, z + half);
    return this.box;
  }

  private async plantWanted(): Promise<void> {
    if (this.isPlanting) return;
    this.isPlanting = true;
    while (this.scenery && this.wanted.length > 0) {
      const { scenery } = this;
      const tiles = this.wanted
        .splice(0, TILES_PER_REQUEST)
        .filter((tile) => this.pages.use(tile)?.isStale ?? true);
      const stands = await this.nature.plant(scenery, tiles);
      if (!stands) break;
      if (scenery === this.scenery) stands.forEach((trees, index) => this.store(tiles[index], trees));
      this.onGrowth();
    }
    this.isPlanting = false;
  }

  private store(tile: Tile, trees: Float32Array): void {
    for (const page of this.pages.store(tile, trees).pages) {
      this.texture.addUpdateRange(page * FLOATS_PER_PAGE, FLOATS_PER_PAGE);
      this.texture.needsUpdate = true;
    }
  }
}
