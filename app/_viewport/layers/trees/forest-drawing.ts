import {
  BufferAttribute,
  Color,
  DataTexture,
  DoubleSide,
  Group,
  InstancedBufferGeometry,
  RedFormat,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderTarget,
} from 'three';
import type { Camera, Frustum, ShaderMaterial, ShaderMaterialParameters, WebGLRenderer } from 'three';
import type { Picture } from '@/lib/landscape/trees/foliage';
import { FLOATS_PER_TREE } from '@/lib/landscape/trees/tiles';
import type { TreeKit } from '@/lib/landscape/trees/tree-kit';
import type { TreeModel } from '@/lib/landscape/trees/tree-model';
import { TREES_PER_PAGE, type Stand } from '@/lib/landscape/trees/tree-pages';
import { Batch, quadsGeometry } from '../../core/batch';
import { drawInto, frustumOf, MIPMAPPED } from '../../core/gpu';
import type { QualityLevel } from '../../core/look';
import type { Lighting } from '../light/lighting';
import { PAGE_CAPACITY, TREE_BUDGETS, type Forest, type NearStand, type TreeBudget } from './forest';
import { BILLBOARD_SHADERS, MODEL_SHADERS, SHADOW_SHADERS, THINNING } from './tree-shaders';

/** Each instance is a number, which says where in the pages its trees begin. */
const INSTANCES = { attribute: 'firstTree', itemSize: 1, capacity: PAGE_CAPACITY };
/** Of a billboard. */
const PLANES = 3;

/** Draws a forest at one level of quality: a call for each shape of model, and one for all the billboards. */
export class ForestDrawing {
  readonly group = new Group();
  private readonly shadows: TreeShadows;
  private readonly budget: TreeBudget;
  private readonly models: Batch[];
  private readonly billboards: Batch;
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
      trees: { value: forest.texture },
      foliage: { value: foliage },
      portraits: { value: portraits },
      modelRange: { value: this.budget.models },
      reach: { value: this.budget.reach },
    };
    const materialOf = (parameters: ShaderMaterialParameters): ShaderMaterial =>
      lighting.material(level, { uniforms, defines: { IS_TREE: true }, side: DoubleSide, ...parameters });
    const model = materialOf(MODEL_SHADERS);
    const billboard = materialOf(BILLBOARD_SHADERS);
    const shadow = materialOf({ ...SHADOW_SHADERS, transparent: true, depthTest: false });

    this.models = kit.models.map((shape) => new Batch(modelGeometry(shape), model, INSTANCES));
    this.billboards = new Batch(pageGeometry(), billboard, INSTANCES);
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

function modelGeometry({ positions, normals, uvs, colours, indices }: TreeModel): InstancedBufferGeometry {
  return new InstancedBufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setAttribute('uv', new BufferAttribute(uvs, 2))
    .setAttribute('colour', new BufferAttribute(colours, 3))
    .setIndex(new BufferAttribute(indices, 1));
}

/** The billboards of a whole page. An instance for each tree would be too small to draw quickly. */
function pageGeometry(): InstancedBufferGeometry {
  const trees = Array.from({ length: TREES_PER_PAGE * PLANES }, (_, quad) => Math.floor(quad / PLANES));
  const planes = Float32Array.from({ length: 4 * trees.length }, (_, at) => Math.floor(at / 4) % PLANES);
  return quadsGeometry(trees, -1).setAttribute('plane', new BufferAttribute(planes, 1));
}

/** The map moves in steps of this share of its reach. They are whole pixels, so shadows do not shimmer. */
const STEP = 1 / 16;

/** A map of the trees' shadows on the ground round the camera. It is drawn again only when it would differ. */
class TreeShadows {
  private readonly target: WebGLRenderTarget;
  private readonly batch: Batch;
  private readonly scene = new Scene();
  private readonly sun = new Vector3();
  private drawn = new Set<Stand>();

  constructor(
    private readonly light: Lighting['uniforms'],
    private readonly budget: TreeBudget,
    material: ShaderMaterial,
  ) {
    this.target = new WebGLRenderTarget(budget.shadowSide, budget.shadowSide, {
      format: RedFormat,
      depthBuffer: false,
    });
    this.batch = new Batch(pageGeometry(), material, INSTANCES);
    this.scene.add(this.batch);
    this.scene.background = new Color(0);
  }

  update(renderer: WebGLRenderer, eye: Vector3, nearest: readonly NearStand[]): void {
    const { shadows: reach } = this.budget;
    const { treeShadows, treeShadowsFit, sunDirection } = this.light;
    const stands = nearest.filter(({ range }) => range < reach).map(({ stand }) => stand);
    if (stands.length === 0) return this.hide();
    const snap = (metres: number): number => Math.round(metres / (STEP * reach)) * STEP * reach;
    const fit = new Vector3(snap(eye.x), snap(eye.z), reach);
    const isDrawn = stands.every((stand) => this.drawn.has(stand));
    if (isDrawn && fit.equals(treeShadowsFit.value) && this.sun.equals(sunDirection.value)) return;

    this.drawn = new Set(stands);
    this.sun.copy(sunDirection.value);
    this.batch.empty();
    for (const { pages } of stands) for (const page of pages) this.batch.include(page * TREES_PER_PAGE);
    treeShadowsFit.value.copy(fit);
    drawInto(this.target, this.scene, renderer);
    treeShadows.value = this.target.texture;
  }

  /** Until the next update. */
  private hide(): void {
    this.light.treeShadows.value = null;
    this.light.treeShadowsFit.value.set(0, 0, 0);
  }

  dispose(): void {
    this.hide();
    this.target.dispose();
    this.batch.geometry.dispose();
  }
}
