import {
  Color,
  RedFormat,
  Scene,
  Vector3,
  WebGLRenderTarget,
  type ShaderMaterial,
  type WebGLRenderer,
} from 'three';
import { TREES_PER_PAGE, type Stand } from '@/lib/landscape/trees/tree-pages';
import { drawInto } from '../../core/gpu';
import type { Lighting } from '../light/lighting';
import type { TreeBudget } from './budgets';
import type { NearStand } from './forest';
import { pageGeometry, TreeBatch } from './tree-batch';

/** The map moves in steps of this share of its reach. They are whole pixels, so shadows do not shimmer. */
const STEP = 1 / 16;

/** A map of the trees' shadows on the ground round the camera. It is drawn again only when it would differ. */
export class TreeShadows {
  private readonly target: WebGLRenderTarget;
  private readonly batch: TreeBatch;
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
    this.batch = new TreeBatch(pageGeometry(), material);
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
