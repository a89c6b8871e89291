import {
  BufferAttribute,
  DynamicDrawUsage,
  InstancedBufferAttribute,
  InstancedBufferGeometry,
  Mesh,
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

/** A square for each of `numbers`. A vertex's position is its corner, from `low` to 1 each way, and that number. */
export function quadsGeometry(numbers: readonly number[], low: number): InstancedBufferGeometry {
  const positions = numbers.flatMap((z) => [low, low, z, 1, low, z, 1, 1, z, low, 1, z]);
  return new InstancedBufferGeometry()
    .setAttribute('position', new BufferAttribute(Float32Array.from(positions), 3))
    .setIndex(numbers.flatMap((_, quad) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * quad + corner)));
}
