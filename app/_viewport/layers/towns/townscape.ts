import {
  DepthTexture,
  DoubleSide,
  Group,
  LessEqualCompare,
  LinearFilter,
  Matrix4,
  RedFormat,
  Scene,
  ShaderMaterial,
  Vector3,
  WebGLRenderTarget,
} from 'three';
import type { Box3, Camera, DataTexture, IUniform, WebGLRenderer } from 'three';
import type { District, Massing } from '@/lib/landscape/buildings/districts';
import { FLOATS_PER_PAGE, PagePool } from '@/lib/landscape/buildings/pages';
import { drawInto, frustumOf, uploadBlocks } from '../../core/gpu';
import { renderOrder } from '../../core/layers';
import type { QualityLevel } from '../../core/look';
import type { View } from '../../core/view';
import type { Lighting } from '../light/lighting';
import { BUILDING_SHADERS, CASTER_SHADERS } from './building-shaders';
import { PageBatch, PAGES_PER_ROW, pageTexture } from './page-batch';

interface TownBudget {
  /** Metres from the camera within which buildings have their detail. */
  detail: number;
  /** The most pages that are drawn of each level, nearest first. */
  detailPages: number;
  massingPages: number;
  /** Metres from the camera within which buildings cast shadows, and the side of their map in pixels. */
  shadows: number;
  shadowSide: number;
}

const TOWN_BUDGETS = {
  low: { detail: 160, detailPages: 500, massingPages: 1500, shadows: 0, shadowSide: 1 },
  medium: { detail: 320, detailPages: 1800, massingPages: 6000, shadows: 900, shadowSide: 2048 },
  high: { detail: 650, detailPages: 4500, massingPages: 16_000, shadows: 1500, shadowSide: 4096 },
} satisfies Record<string, TownBudget>;

interface NearDistrict {
  district: District;
  index: number;
  box: Box3;
  /** From the camera to its box, m. */
  range: number;
  /** Of its detail, once that has been raised. */
  detailPages?: number;
}

interface DetailSupply {
  /** Gives nothing once the buildings have changed. */
  raise(districts: number[]): Promise<Float32Array[] | undefined>;
  redraw(): void;
}

/** The pool of detail holds so many times what is drawn at once, so that turning round raises little again. */
const POOL_SLACK = 2;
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
    lighting: Lighting,
    level: QualityLevel,
    private readonly supply: DetailSupply,
  ) {
    super();
    this.budget = TOWN_BUDGETS[level];
    this.nearest = districts.map((district, index) => ({
      district,
      index,
      box: view.toSceneBox(district),
      range: 0,
    }));
    this.pool = new PagePool(
      PAGES_PER_ROW * Math.ceil((POOL_SLACK * this.budget.detailPages) / PAGES_PER_ROW),
    );
    this.textures = { massing: pageTexture(pages), detail: pageTexture(this.pool.floats) };
    const materialOf = (part: 'massing' | 'detail'): ShaderMaterial =>
      lighting.material(level, {
        ...BUILDING_SHADERS,
        uniforms: { faces: { value: this.textures[part] }, recession: { value: RECESSION[part] } },
        defines: { TOWNS: 1, DETAIL: part === 'detail' },
      });
    this.massing = new PageBatch(materialOf('massing'), this.budget.massingPages);
    this.detail = new PageBatch(materialOf('detail'), this.budget.detailPages);
    this.detail.renderOrder = renderOrder('buildingDetail');
    this.massing.renderOrder = renderOrder('buildingMassing');
    this.add(this.detail, this.massing);
    this.shadows = new TownShadows(lighting.uniforms, this.budget, this.massing.material.uniforms.faces);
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
      uploadBlocks(this.textures.detail, this.pool.store(near.index, raised[index]), FLOATS_PER_PAGE);
    });
    this.supply.redraw();
  }
}

/** The map moves in steps of this share of its reach. They are whole pixels, so shadows do not shimmer. */
const STEP = 1 / 8;
/** Metres. The map reaches this far with the camera among the houses, and twice as far for each time that is too little. */
const LEAST_REACH = 220;
/** In distances to the nearest building. */
const WANTED_REACH = 3;
const UP = new Vector3(0, 1, 0);

/** The massing round the camera, as the sun sees it. It is drawn again only when it would differ. */
class TownShadows {
  private readonly target: WebGLRenderTarget;
  private readonly batch: PageBatch;
  private readonly scene = new Scene();
  private readonly drawnFit = new Matrix4();

  constructor(
    private readonly light: Lighting['uniforms'],
    private readonly budget: TownBudget,
    faces: IUniform,
  ) {
    const side = budget.shadowSide;
    const depthTexture = Object.assign(new DepthTexture(side, side), {
      compareFunction: LessEqualCompare,
      minFilter: LinearFilter,
      magFilter: LinearFilter,
    });
    this.target = new WebGLRenderTarget(side, side, { format: RedFormat, depthTexture });
    const uniforms = { faces, townShadowsFit: light.townShadowsFit };
    const material = new ShaderMaterial({ ...CASTER_SHADERS, uniforms, colorWrite: false, side: DoubleSide });
    this.batch = new PageBatch(material, budget.massingPages);
    this.scene.add(this.batch);
  }

  /** `nearest` is sorted by range. */
  update(renderer: WebGLRenderer, eye: Vector3, nearest: readonly NearDistrict[]): void {
    const gap = nearest[0]?.range ?? Infinity;
    if (gap >= this.budget.shadows) return this.hide();
    const reach = LEAST_REACH * 2 ** Math.ceil(Math.log2(Math.max(1, (WANTED_REACH * gap) / LEAST_REACH)));
    const fit = this.fitAbout(eye, reach);
    if (fit.equals(this.drawnFit)) return;

    this.drawnFit.copy(fit);
    this.light.townShadowsFit.value.copy(fit);
    this.batch.empty();
    for (const { district, range } of nearest) {
      if (range > 1.5 * reach) break;
      for (let page = 0; page < district.pageCount; page++) this.batch.include(district.firstPage + page, 0);
    }
    drawInto(this.target, this.scene, renderer);
    this.light.townShadows.value = this.target.depthTexture;
    this.light.townShadowsReach.value.set(reach, 1 / this.budget.shadowSide);
  }

  /** Until the next update. */
  private hide(): void {
    this.drawnFit.identity();
    this.light.townShadows.value = null;
    this.light.townShadowsReach.value.set(0, 0);
  }

  dispose(): void {
    this.hide();
    this.target.dispose();
    this.batch.dispose();
  }

  /** From the scene to a unit cube about the eye, whose depth runs away from the sun. */
  private fitAbout(eye: Vector3, reach: number): Matrix4 {
    const fit = new Matrix4().lookAt(new Vector3(), this.light.sunDirection.value, UP).transpose();
    const middle = eye
      .clone()
      .applyMatrix4(fit)
      .divideScalar(STEP * reach)
      .round()
      .multiplyScalar(STEP / 2);
    const scale = 1 / (2 * reach);
    return fit
      .premultiply(new Matrix4().makeScale(scale, scale, scale))
      .setPosition(middle.negate().addScalar(0.5));
  }
}
