import {
  DataTexture,
  DoubleSide,
  Group,
  ShaderMaterial,
  Sphere,
  type Camera,
  type Frustum,
  type ShaderMaterialParameters,
  type Vector3,
  type WebGLRenderer,
} from 'three';
import type { Picture } from '@/lib/landscape/trees/foliage';
import { FLOATS_PER_TREE } from '@/lib/landscape/trees/tiles';
import type { TreeKit } from '@/lib/landscape/trees/tree-kit';
import { TREES_PER_PAGE, type Stand } from '@/lib/landscape/trees/tree-pages';
import { frustumOf, MIPMAPPED } from '../../core/gpu';
import type { QualityLevel } from '../../core/look';
import { qualityDefines } from '../light/light-glsl';
import type { Lighting } from '../light/lighting';
import { THINNING, TREE_BUDGETS, type TreeBudget } from './budgets';
import type { Forest } from './forest';
import { modelGeometry, pageGeometry, TreeBatch } from './tree-batch';
import { BILLBOARD_SHADERS, MODEL_SHADERS, SHADOW_SHADERS } from './tree-shaders';
import { TreeShadows } from './tree-shadows';

/** Draws a forest at one level of quality: a call for each shape of model, and one for all the billboards. */
export class ForestDrawing {
  readonly group = new Group();
  private readonly shadows: TreeShadows;
  private readonly budget: TreeBudget;
  private readonly models: TreeBatch[];
  private readonly billboards: TreeBatch;
  private readonly resources: { dispose(): void }[];
  private readonly crown = new Sphere();

  constructor(
    private readonly forest: Forest,
    kit: TreeKit,
    lighting: Lighting,
    level: QualityLevel,
  ) {
    this.budget = TREE_BUDGETS[level];
    const [foliage, portraits] = [kit.foliage, kit.portraits].map(textureOf);
    const uniforms = {
      ...lighting.uniforms,
      trees: { value: forest.texture },
      foliage: { value: foliage },
      portraits: { value: portraits },
      modelRange: { value: this.budget.models },
      reach: { value: this.budget.reach },
    };
    const defines = { ...qualityDefines(level), IS_TREE: true };
    const materialOf = (parameters: ShaderMaterialParameters): ShaderMaterial =>
      new ShaderMaterial({ uniforms, defines, side: DoubleSide, ...parameters });
    const model = materialOf(MODEL_SHADERS);
    const billboard = materialOf(BILLBOARD_SHADERS);
    const shadow = materialOf({ ...SHADOW_SHADERS, transparent: true, depthTest: false });

    this.models = kit.models.map((shape) => new TreeBatch(modelGeometry(shape), model));
    this.billboards = new TreeBatch(pageGeometry(), billboard);
    this.shadows = new TreeShadows(lighting.uniforms, this.budget, shadow);
    const batches = [...this.models, this.billboards];
    this.group.add(...batches);
    this.resources = [foliage, portraits, model, billboard, shadow, this.shadows];
    this.resources.push(...batches.map(({ geometry }) => geometry));
  }

  update(renderer: WebGLRenderer, camera: Camera): void {
    const { budget, billboards } = this;
    const frustum = frustumOf(camera);
    const nearest = this.forest.standsNear(camera.position, frustum, budget);
    for (const batch of [...this.models, billboards]) batch.empty();
    for (const { stand, range, isInView } of nearest) {
      if (!isInView) continue;
      const shown = stand.count * Math.min(1, (1 - range / budget.reach) / THINNING);
      for (let page = 0; page * TREES_PER_PAGE < shown; page++)
        billboards.include(stand.pages[page] * TREES_PER_PAGE);
      if (range < budget.models) this.includeModels(stand, camera.position, frustum);
    }
    this.shadows.update(renderer, camera.position, nearest);
  }

  dispose(): void {
    for (const resource of this.resources) resource.dispose();
  }

  private includeModels({ pages, count }: Stand, eye: Vector3, frustum: Frustum): void {
    const { floats } = this.forest.pages;
    const { crown } = this;
    for (let index = 0; index < count; index++) {
      const tree = pages[Math.floor(index / TREES_PER_PAGE)] * TREES_PER_PAGE + (index % TREES_PER_PAGE);
      const at = tree * FLOATS_PER_TREE;
      if (crown.center.set(floats[at], floats[at + 2], -floats[at + 1]).distanceTo(eye) >= this.budget.models)
        continue;
      const height = floats[at + 3];
      crown.center.y += height / 2;
      crown.radius = 0.65 * height;
      if (frustum.intersectsSphere(crown)) this.models[Math.floor(floats[at + 4])].include(tree);
    }
  }
}

function textureOf({ pixels, width, height }: Picture): DataTexture {
  return Object.assign(new DataTexture(pixels, width, height), MIPMAPPED);
}
