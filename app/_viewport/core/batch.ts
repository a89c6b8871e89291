import {
  DynamicDrawUsage,
  InstancedBufferAttribute,
  Mesh,
  type InstancedBufferGeometry,
  type ShaderMaterial,
} from 'three';

/** One draw call, whose instances are listed anew for each frame. Each is a few numbers in one attribute. */
export class Batch extends Mesh<InstancedBufferGeometry, ShaderMaterial> {
  private readonly instances: InstancedBufferAttribute;

  constructor(
    geometry: InstancedBufferGeometry,
    material: ShaderMaterial,
    { attribute, itemSize, capacity }: { attribute: string; itemSize: number; capacity: number },
  ) {
    super(geometry, material);
    this.instances = new InstancedBufferAttribute(new Float32Array(itemSize * capacity), itemSize);
    geometry.setAttribute(attribute, this.instances.setUsage(DynamicDrawUsage));
    this.frustumCulled = false;
    this.empty();
  }

  get room(): number {
    return this.instances.count - this.geometry.instanceCount;
  }

  empty(): void {
    this.geometry.instanceCount = 0;
    this.visible = false;
  }

  include(...numbers: number[]): void {
    if (this.room === 0) return;
    this.instances.set(numbers, this.instances.itemSize * this.geometry.instanceCount++);
    this.instances.needsUpdate = true;
    this.visible = true;
  }
}
