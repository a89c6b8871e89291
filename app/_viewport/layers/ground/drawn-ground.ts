import { Box3, Group, Mesh, type Camera, type IUniform } from 'three';
import { ChunkTree } from '@/lib/landscape/ground/chunk-tree';
import { Detail, QUARTER_TRIANGLES } from '@/lib/landscape/ground/detail';
import type { DetailLimits, DetailPlan, Viewer } from '@/lib/landscape/ground/detail';
import { borePieces, piecesNear } from '@/lib/landscape/road/bore-pieces';
import { frustumOf } from '../../core/gpu';
import type { View } from '../../core/view';
import { BORE_REACH, MOST_BORES } from './bore-glsl';
import { ChunkSupply, type SupplyLink } from './chunk-supply';
import { CHUNK_SLOTS, GROUND_QUALITY, GroundMaterial } from './ground-material';
import { sidesGeometry, surfaceGeometry } from './piece-geometry';

const MOST_PIECES = Math.ceil(GROUND_QUALITY.high.triangles / QUARTER_TRIANGLES);
const BLIND: Viewer = { eye: { x: 0, y: 0, z: 0 }, focalLength: 0, sees: () => false };

/** The terrain in the scene: two meshes, whose pieces are chosen anew for each frame. */
export class DrawnGround extends Group {
  override name = 'ground';
  readonly material: GroundMaterial;
  private readonly surface = surfaceGeometry(MOST_PIECES);
  private readonly sides = sidesGeometry(MOST_PIECES);
  private readonly tree: ChunkTree;
  private readonly detail: Detail;
  supply?: ChunkSupply;
  private viewer = BLIND;
  private limits: DetailLimits = GROUND_QUALITY.low;

  constructor(
    private readonly view: View,
    light: Record<string, IUniform>,
  ) {
    super();
    const { field, range } = view.landscape;
    this.tree = new ChunkTree(field, CHUNK_SLOTS);
    this.detail = new Detail(this.tree);
    this.material = new GroundMaterial(field, range, light);
    this.add(new Mesh(this.surface, this.material.surface), new Mesh(this.sides, this.material.sides));
    for (const mesh of this.children) mesh.frustumCulled = false;
  }

  /** Whether the last frame had any of it. */
  get isShown(): boolean {
    return this.surface.instanceCount > 0;
  }

  start(link: Omit<SupplyLink, 'replan'>): void {
    const replan = (): DetailPlan => {
      this.detail.replan(this.viewer, this.limits);
      return this.detail.plan;
    };
    const { field, range } = this.view.landscape;
    this.supply = new ChunkSupply(this.tree, this.material, { ...link, replan }, { field, range });
  }

  stop(): void {
    this.supply?.close();
    for (const resource of [this.surface, this.sides, this.material]) resource.dispose();
  }

  /** Returns whether another frame is needed. */
  prepare(camera: Camera, limits: DetailLimits): boolean {
    const { clock } = this.view;
    this.viewer = viewerOf(this.view, camera);
    this.limits = limits;
    this.openTunnels();
    const pieces = this.detail.advance(this.viewer, limits, clock.delta);
    if (this.detail.isMorphing) clock.keepRunning();
    this.surface.show(this.tree.grid, pieces);
    const onRim = pieces.filter(({ node }) => node.isOnRim);
    this.sides.show(this.tree.grid, onRim);
    if (this.detail.plan.missing.length > 0) this.supply?.wake();
    return this.detail.isMorphing;
  }

  private openTunnels(): void {
    const { view } = this;
    const pieces = borePieces(view.rig.bounds.ground);
    const near = piecesNear(pieces, this.viewer.eye, 1.2 * BORE_REACH, MOST_BORES);
    const numbers = near.flatMap(({ from, to, halfWidth, wall, rise }) => [
      ...view.toScene(from),
      ...view.toScene(to),
      halfWidth,
      wall,
      rise,
    ]);
    this.material.setBores(pieces.length > 0 ? numbers : undefined);
  }
}

function viewerOf(view: View, camera: Camera): Viewer {
  const frustum = frustumOf(camera);
  const box = new Box3();
  return {
    eye: view.toGround(camera.position),
    focalLength: view.rig.projection.focalLength,
    sees: (bounds) => frustum.intersectsBox(view.toSceneBox(bounds, box)),
  };
}
