// What the benchmark measures inside the stage's page.
import { addAfterEffect, addEffect, type RootState } from '@react-three/fiber';
import type { Mesh, WebGLRenderer } from 'three';
import type { View } from '../../app/_viewport/core/view';
import type { DrawnGround } from '../../app/_viewport/layers/ground/drawn-ground';
import type { Viewpoint } from '../../lib/landscape/camera/pose';
import { fullResolutionMesh } from './full-mesh';

export interface FrameCost {
  triangles: number;
  calls: number;
  /** Milliseconds in which every layer updates and the draw calls are issued. */
  mainThread: number;
  /** Milliseconds until the pixels are there. */
  whole: number;
}

export class Probes {
  private fullMesh?: Mesh;

  constructor(
    private readonly three: () => RootState,
    private readonly view: View,
  ) {}

  /** Draws one frame, by the viewport's own loop. */
  frame(pose?: Viewpoint): Promise<FrameCost> {
    const { gl, invalidate } = this.three();
    if (pose) this.view.rig.follow(pose);
    invalidate();
    return new Promise((resolve) => {
      let start = 0;
      const stops = [
        addEffect(() => {
          // Passes into textures count too.
          gl.info.autoReset = false;
          gl.info.reset();
          start = performance.now();
        }),
        addAfterEffect(() => {
          const mainThread = performance.now() - start;
          const { triangles, calls } = gl.info.render;
          finish(gl);
          gl.info.autoReset = true;
          stops.forEach((stop) => stop());
          resolve({ triangles, calls, mainThread, whole: performance.now() - start });
        }),
      ];
    });
  }

  /** One frame for each pose, with none between. */
  async fly(poses: readonly Viewpoint[]): Promise<FrameCost[]> {
    const costs = [];
    for (const pose of poses) costs.push(await this.frame(pose));
    return costs;
  }

  /** Milliseconds to draw the terrain as one mesh, and nothing else, from where the camera is. */
  fullMeshFrame(): number {
    const { gl, camera } = this.three();
    if (!this.fullMesh) {
      if (!this.ground) throw new Error('The stage has no ground.');
      this.fullMesh = fullResolutionMesh(this.ground, this.view.landscape.field);
      // Uploading and compiling are no part of a frame.
      this.fullMesh.geometry.setDrawRange(0, 3);
      gl.render(this.fullMesh, camera);
      this.fullMesh.geometry.setDrawRange(0, Infinity);
    }
    finish(gl);
    const start = performance.now();
    gl.render(this.fullMesh, camera);
    finish(gl);
    return performance.now() - start;
  }

  dropFullMesh(): void {
    this.fullMesh?.geometry.dispose();
    this.fullMesh = undefined;
  }

  /** Milliseconds from the page's start until a frame with ground in it is drawn. */
  firstTerrain(): Promise<number> {
    return this.timeOfFrame(() => !!this.ground?.isShown);
  }

  /** Milliseconds from now until a frame with buildings in it is drawn. */
  async firstTown(): Promise<number> {
    const start = performance.now();
    const isDrawn = (): boolean =>
      !!this.three()
        .scene.getObjectByName('towns')
        ?.children.some(({ visible }) => visible);
    return (await this.timeOfFrame(isDrawn)) - start;
  }

  private timeOfFrame(isWanted: () => boolean): Promise<number> {
    return new Promise((resolve) => {
      const stop = addAfterEffect(() => {
        if (!isWanted()) return;
        finish(this.three().gl);
        stop();
        resolve(performance.now());
      });
    });
  }

  private get ground(): DrawnGround | undefined {
    return this.three().scene.getObjectByName('ground') as DrawnGround | undefined;
  }
}

/** Reading a pixel waits for all that was issued. */
function finish(renderer: WebGLRenderer): void {
  const gl = renderer.getContext();
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}
