import { useMemo } from 'react';
import { MathUtils, Matrix4, ShaderMaterial, Vector2, Vector3, Vector4 } from 'three';
import type { IUniform, ShaderMaterialParameters, Texture } from 'three';
import type { Point3 } from '@/lib/geometry/point';
import type { ShadowMap } from '@/lib/landscape/shadow-map';
import { latitudeOf, towardsSun } from '@/lib/landscape/sun';
import { perObject } from '@/lib/per-object';
import { floatTexture, SMOOTH, useDisposal } from '../../core/gpu';
import { useLook, useQuality, type QualityLevel } from '../../core/look';
import { useView, type View } from '../../core/view';
import { qualityDefines } from './light-glsl';
import { blendAt, MOONRISE, PALETTE_PARTS } from './palette';

/** Metres of the thickest haze that veil half of what lies behind them. */
const VISIBILITY = 26_000;
const GROUND_ALBEDO = new Vector3(0.13, 0.14, 0.08);
/** The top of a shadow that is nowhere. A half float holds it. */
const FAR_BELOW = -60_000;

const vector = (): IUniform<Vector3> => ({ value: new Vector3() });

/** The uniforms of `LIGHT_GLSL`. Every material in a view shares these objects, so one change lights them all. */
export class Lighting {
  readonly uniforms = {
    sunDirection: vector(),
    sunColour: vector(),
    glowDirection: vector(),
    glowColour: vector(),
    zenithColour: vector(),
    horizonColour: vector(),
    ambientColour: vector(),
    bounceColour: vector(),
    cloudColour: vector(),
    daylight: { value: 1 },
    seconds: { value: 0 },
    terrainShadows: { value: shadowTexture(Float32Array.of(FAR_BELOW, FAR_BELOW / 2, 0, 0), 1) },
    terrainShadowsFit: { value: new Vector4() },
    shadowDatum: { value: 0 },
    shadowSoftness: { value: 1 },
    treeShadows: { value: null as Texture | null },
    treeShadowsFit: vector(),
    townShadows: { value: null as Texture | null },
    townShadowsFit: { value: new Matrix4() },
    townShadowsReach: { value: new Vector2() },
    hazeFloor: { value: 0 },
    hazeThinning: { value: 0 },
    hazeDensity: { value: 1 / VISIBILITY },
  };

  constructor(private readonly view: View) {
    const { min, max } = view.landscape.range;
    this.uniforms.hazeFloor.value = min;
    this.uniforms.hazeThinning.value = 1 / MathUtils.clamp((max - min) / 2, 600, 1000);
  }

  placeSun(sun: Point3): void {
    const { uniforms } = this;
    const caster = shadowCasterOf(sun);
    uniforms.sunDirection.value.set(caster.x, caster.z, -caster.y);
    uniforms.glowDirection.value.set(sun.x, sun.z, -sun.y);
    for (const part of PALETTE_PARTS) uniforms[`${part}Colour`].value.copy(blendAt(elevationOf(sun), part));
    uniforms.bounceColour.value
      .copy(uniforms.ambientColour.value)
      .addScaledVector(uniforms.sunColour.value, Math.max(0, caster.z))
      .multiply(GROUND_ALBEDO);
    uniforms.daylight.value = MathUtils.smoothstep(elevationOf(sun), -10, 6);
  }

  /** A material under this light. Its uniforms are the very objects here, so never clone it. */
  material(level: QualityLevel, parameters: ShaderMaterialParameters): ShaderMaterial {
    const uniforms = { ...this.uniforms, ...parameters.uniforms };
    const defines = { ...qualityDefines(level), ...parameters.defines };
    return new ShaderMaterial({ ...parameters, uniforms, defines });
  }

  showShadows({ samples, columns, rows, spacing, west, south, datum }: ShadowMap): void {
    const { uniforms } = this;
    const [x, , z] = this.view.toScene({ x: west - spacing / 2, y: south - spacing / 2, z: 0 });
    const [width, depth] = [columns * spacing, rows * spacing];
    uniforms.terrainShadows.value.dispose();
    uniforms.terrainShadows.value = shadowTexture(samples, columns);
    uniforms.terrainShadowsFit.value.set(1 / width, -1 / depth, -x / width, z / depth);
    uniforms.shadowDatum.value = datum;
    uniforms.shadowSoftness.value = 0.5 + 0.15 * spacing;
  }

  /** Water, clouds, trees and turbines all move by this uniform. */
  showTime(): void {
    this.uniforms.seconds.value = this.view.clock.time;
  }

  dispose(): void {
    this.uniforms.terrainShadows.value.dispose();
  }
}

/** The direction of the sun, or of the moon once the sun has set. */
export function shadowCasterOf(sun: Point3): Point3 {
  return elevationOf(sun) > MOONRISE ? sun : { x: -sun.x, y: -sun.y, z: -sun.z };
}

function elevationOf(sun: Point3): number {
  return MathUtils.radToDeg(Math.asin(MathUtils.clamp(sun.z, -1, 1)));
}

function shadowTexture(samples: Float32Array, columns: number): Texture {
  // Every WebGL 2 can filter half floats, but not whole ones.
  return Object.assign(floatTexture(samples, columns), SMOOTH, { internalFormat: 'RGBA16F' });
}

const lightingOf = perObject((view: View) => new Lighting(view));

export function useLighting(): Lighting {
  return lightingOf(useView());
}

/** The unit vector towards the sun, at the chosen day and hour. */
export function useSun(): Point3 {
  const { landscape } = useView();
  const placed = useMemo(() => latitudeOf(landscape), [landscape]);
  const day = useLook((look) => look.day);
  const hour = useLook((look) => look.hour);
  const latitude = useLook((look) => placed ?? look.latitude);
  return useMemo(() => towardsSun({ day, hour, latitude }), [day, hour, latitude]);
}

/** A material under the landscape's light, at the present quality. It is made again when `parameters` is another object. */
export function useLitMaterial(parameters: ShaderMaterialParameters): ShaderMaterial {
  const lighting = useLighting();
  const level = useQuality((quality) => quality.level);
  const material = useMemo(() => lighting.material(level, parameters), [lighting, level, parameters]);
  useDisposal(material);
  return material;
}
