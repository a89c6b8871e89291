import { Box3, type Frustum, type Vector3 } from 'three';
import { boxAround, boxOverlap } from '@/lib/geometry/segment';
import { boxOfTile, TALLEST_TREE, TILE_SIZE, type Tile } from '@/lib/landscape/trees/tiles';
import { FLOATS_PER_PAGE, TreePages, type Stand } from '@/lib/landscape/trees/tree-pages';
import { boxOf } from '@/lib/terrain/height-field';
import { jobs } from '../../../_workers/jobs';
import { unlessStopped } from '../../core/answers';
import { floatTexture, uploadBlocks } from '../../core/gpu';
import type { Scenery } from '../../core/scenery';
import type { View } from '../../core/view';

/** In metres from the camera. */
export interface TreeBudget {
  /** Trees within this are full models. */
  models: number;
  /** The last billboard is gone here. */
  reach: number;
  /** Trees within this shade the ground. */
  shadows: number;
  /** Of their map, in pixels. */
  shadowSide: number;
}

export const TREE_BUDGETS = {
  low: { models: 0, reach: 800, shadows: 0, shadowSide: 1 },
  medium: { models: 90, reach: 1900, shadows: 480, shadowSide: 1024 },
  high: { models: 220, reach: 3600, shadows: 1000, shadowSide: 2048 },
} satisfies Record<string, TreeBudget>;

/** A stand that is near enough to be drawn, or to cast a shadow. */
export interface NearStand {
  stand: Stand;
  /** From the camera to its box, m. */
  range: number;
  isInView: boolean;
}

/** 8 MB, in the page and on the GPU. */
export const PAGE_CAPACITY = 4096;
/** Of the texture that holds the pages, in texels. Each tree takes two. */
export const PAGES_WIDTH = 512;
const TILES_PER_REQUEST = 24;
/** Metres by which a crown, or the clearing of a road, may reach into the next tile. */
const OVERHANG = 12;

/** The trees round the camera. It has the worker plant those that it lacks, nearest first. */
export class Forest {
  readonly pages = new TreePages(PAGE_CAPACITY);
  readonly texture = floatTexture(this.pages.floats, PAGES_WIDTH);
  private readonly box = new Box3();
  private scenery?: Scenery;
  /** Aborts once the scenery is another, or the forest goes. */
  private signal?: AbortSignal;
  private wanted: (Tile & { range: number })[] = [];
  private isPlanting = false;

  constructor(
    private readonly view: View,
    private readonly onGrowth: () => void,
  ) {
    this.texture.needsUpdate = true;
  }

  changeScenery(next: Scenery, signal: AbortSignal): void {
    const last = this.scenery;
    this.scenery = next;
    this.signal = signal;
    if (!last || last === next) return;
    const isSameLand =
      last.zones === next.zones &&
      last.waterLevel === next.waterLevel &&
      last.photo === next.photo &&
      last.builtUp === next.builtUp;
    this.pages.outdate((tile) => {
      const box = boxOfTile(tile, OVERHANG);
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
      const box = this.sceneBoxOf(tile, stand);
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
    const { field, range } = this.view.landscape;
    if (eye.y - reach > range.max) return [];
    const near = boxOverlap(boxAround([this.view.toGround(eye)], reach), boxOf(field));
    const [west, south, east, north] = [near.west, near.south, near.east, near.north].map((edge) =>
      Math.floor(edge / TILE_SIZE),
    );
    const tiles: Tile[] = [];
    for (let row = south; row <= north; row++)
      for (let column = west; column <= east; column++) tiles.push({ column, row });
    return tiles;
  }

  /** Before a tile is planted, its heights are guessed from its middle. */
  private sceneBoxOf(tile: Tile, stand?: Stand): Box3 {
    const { z } = this.view.onGround({ x: (tile.column + 0.5) * TILE_SIZE, y: (tile.row + 0.5) * TILE_SIZE });
    const { min, max } = stand?.count ? stand : { min: z - TILE_SIZE, max: z + TILE_SIZE };
    const { west, south, east, north } = boxOfTile(tile, OVERHANG);
    return this.view.toSceneBox({ west, south, east, north, low: min, high: max + TALLEST_TREE }, this.box);
  }

  private async plantWanted(): Promise<void> {
    if (this.isPlanting) return;
    this.isPlanting = true;
    while (this.scenery && this.wanted.length > 0) {
      const { signal } = this;
      const { ground, zones, waterLevel, builtUp, photo } = this.scenery;
      const { field, range } = this.view.landscape;
      const land = { field, range, lines: ground.lines, zones, waterLevel, builtUp, bare: photo?.bare };
      const tiles = this.wanted
        .splice(0, TILES_PER_REQUEST)
        .filter((tile) => this.pages.use(tile)?.isStale ?? true);
      const stands = await unlessStopped(jobs.scenery.plant({ land, tiles }, { signal }));
      // After a worker's failure it stays busy, or each frame would start another.
      if (!stands && !signal?.aborted) return;
      stands?.forEach((trees, index) =>
        uploadBlocks(this.texture, this.pages.store(tiles[index], trees).pages, FLOATS_PER_PAGE),
      );
      this.onGrowth();
    }
    this.isPlanting = false;
  }
}
