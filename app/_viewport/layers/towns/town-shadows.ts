import {
  DepthTexture,
  DoubleSide,
  LessEqualCompare,
  LinearFilter,
  Matrix4,
  RedFormat,
  Scene,
  ShaderMaterial,
  Vector3,
  WebGLRenderTarget,
  type IUniform,
  type WebGLRenderer,
} from 'three';
import { drawInto } from '../../core/gpu';
import type { Lighting } from '../light/lighting';
import type { TownBudget } from './budgets';
import { CASTER_SHADERS } from './building-shaders';
import { PageBatch } from './page-batch';
import type { NearDistrict } from './townscape';

/** The map moves in steps of this share of its reach. They are whole pixels, so shadows do not shimmer. */
const STEP = 1 / 8;
/** Metres. The map reaches this far with the camera among the houses, and twice as far for each time that is too little. */
const LEAST_REACH = 220;
/** In distances to the nearest building. */
const WANTED_REACH = 3;
const UP = new Vector3(0, 1, 0);

/** The massing round the camera, as the sun sees it. It is drawn again only when it would differ. */
export class TownShadows {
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
