import {
  Box3,
  Group,
  ShaderMaterial,
  Vector3,
  type Camera,
  type DataTexture,
  type WebGLRenderer,
} from 'three';
import type { District, Massing } from '@/lib/landscape/buildings/districts';
import { FLOATS_PER_PAGE, PagePool } from '@/lib/landscape/buildings/pages';
import { frustumOf } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import type { QualityLevel } from '../../core/look';
import type { View } from '../../core/view';
import { qualityDefines } from '../light/light-glsl';
import type { Lighting } from '../light/lighting';
import { PAGES_PER_ROW, POOL_SLACK, TOWN_BUDGETS, type TownBudget } from './budgets';
import { BUILDING_SHADERS } from './building-shaders';
import { PageBatch, pageTexture } from './page-batch';
import { TownShadows } from './town-shadows';

export interface NearDistrict {
  district: District;
  index: number;
  box: Box3;
  /** From the camera to its box, m. */
  range: number;
  /** Of its detail, once that has been raised. */
  detailPages?: number;
}

export interface DetailSupply {
  /** Gives nothing once the buildings have changed. */
  raise(districts: number[]): Promise<Float32Array[] | undefined>;
  redraw(): void;
}

const DISTRICTS_PER_REQUEST = 6;
/** Buildings recede from the eye nearly as far as the ground does, and their detail less, so that it never flickers. */
const RECESSION = { massing: 1.002, detail: 1.0017 };

/** All buildings at one level of quality: one draw call for their massing, and one for the detail of the nearest. */
export class Townscape extends Group {
  override name = 'towns';
  private readonly budget: TownBudget;
  private readonly nearest: NearDistrict[];
  private readonly pool: PagePool;
  private readonly textures: Record<'massing' | 'detail', DataTexture>;
  private readonly massing: PageBatch;
  private readonly detail: PageBatch;
  private readonly shadows: TownShadows;
  /** Pages. Detail that is still to be raised takes its room too, or the pool would be asked for more than it holds. */
  private detailRoom = 0;
  private isRaising = false;

  constructor(
    view: View,
    { districts, pages }: Massing,
    { uniforms }: Lighting,
    level: QualityLevel,
    private readonly supply: DetailSupply,
  ) {
    super();
    this.budget = TOWN_BUDGETS[level];
    this.nearest = districts.map((district, index) => ({
      district,
      index,
      box: boxOf(view, district),
      range: 0,
    }));
    this.pool = new PagePool(
      PAGES_PER_ROW * Math.ceil((POOL_SLACK * this.budget.detailPages) / PAGES_PER_ROW),
    );
    this.textures = { massing: pageTexture(pages), detail: pageTexture(this.pool.floats) };
    const materialOf = (part: 'massing' | 'detail'): ShaderMaterial =>
      new ShaderMaterial({
        ...BUILDING_SHADERS,
        uniforms: {
          ...uniforms,
          faces: { value: this.textures[part] },
          recession: { value: RECESSION[part] },
        },
        defines: { ...qualityDefines(level), TOWNS: 1, DETAIL: part === 'detail' },
      });
    this.massing = new PageBatch(materialOf('massing'), this.budget.massingPages);
    this.detail = new PageBatch(materialOf('detail'), this.budget.detailPages);
    this.detail.renderOrder = renderOrder('buildingDetail');
    this.massing.renderOrder = renderOrder('buildingMassing');
    this.add(this.detail, this.massing);
    this.shadows = new TownShadows(uniforms, this.budget, this.massing.material.uniforms.faces);
  }

  update(renderer: WebGLRenderer, camera: Camera): void {
    const { nearest, massing } = this;
    const frustum = frustumOf(camera);
    for (const near of nearest) near.range = near.box.distanceToPoint(camera.position);
    // They are nearly in order from the last frame.
    nearest.sort((a, b) => a.range - b.range);
    massing.empty();
    this.detail.empty();
    this.detailRoom = this.budget.detailPages;
    const missing: NearDistrict[] = [];
    for (const near of nearest) {
      if (massing.room === 0) break;
      if (!frustum.intersectsBox(near.box)) continue;
      const hasDetail = near.range < this.budget.detail && this.includeDetail(near, missing);
      const { firstPage, pageCount } = near.district;
      for (let page = 0; page < pageCount; page++) massing.include(firstPage + page, Number(!hasDetail));
    }
    if (missing.length > 0 && !this.isRaising) void this.raise(missing.slice(0, DISTRICTS_PER_REQUEST));
    this.shadows.update(renderer, camera.position, nearest);
  }

  override dispose(): void {
    super.dispose();
    for (const resource of [this.massing, this.detail, this.shadows, ...Object.values(this.textures)])
      resource.dispose();
  }

  /** Returns whether it is drawn. */
  private includeDetail(near: NearDistrict, missing: NearDistrict[]): boolean {
    const needed = near.detailPages ?? 1;
    if (needed > this.detailRoom) return false;
    this.detailRoom -= needed;
    const pages = this.pool.use(near.index);
    if (!pages) missing.push(near);
    for (const page of pages ?? []) this.detail.include(page, 0);
    return pages !== undefined;
  }

  private async raise(wanted: NearDistrict[]): Promise<void> {
    this.isRaising = true;
    const raised = await this.supply.raise(wanted.map(({ index }) => index));
    this.isRaising = false;
    if (!raised) return;
    wanted.forEach((near, index) => {
      near.detailPages = raised[index].length / FLOATS_PER_PAGE;
      for (const page of this.pool.store(near.index, raised[index])) {
        this.textures.detail.addUpdateRange(page * FLOATS_PER_PAGE, FLOATS_PER_PAGE);
        this.textures.detail.needsUpdate = true;
      }
    });
    this.supply.redraw();
  }
}

function boxOf(view: View, { west, south, east, north, low, high }: District): Box3 {
  return new Box3(
    new Vector3(...view.toScene({ x: west, y: north, z: low })),
    new Vector3(...view.toScene({ x: east, y: south, z: high })),
  );
}
