import { ShaderMaterial, Texture, type IUniform } from 'three';
import type { PopulationMap, Zone } from '@/lib/land';
import { climateOf } from '@/lib/landscape/biome';
import type { StreetMap } from '@/lib/landscape/buildings/street-map-format';
import { baseOf, CHUNK_FLOATS, CHUNK_SIDE } from '@/lib/landscape/ground/chunk';
import type { Grain } from '@/lib/landscape/ground/grain';
import type { GroundMap } from '@/lib/landscape/ground/ground-map';
import type { DetailLimits } from '@/lib/landscape/ground/detail';
import type { GroundMask } from '@/lib/solvers';
import { depthOf, widthOf, type Grid, type HeightRange } from '@/lib/terrain/height-field';
import { contourIntervalOf } from '../../core/colours';
import { floatTexture, uploadBlocks } from '../../core/gpu';
import type { Look, QualityLevel } from '../../core/look';
import type { DrapedPhoto, Tint } from '../../core/scenery';
import { qualityDefines } from '../light/light-glsl';
import { MOST_BORES } from './bore-glsl';
import { SIDES_FRAGMENT_SHADER, SURFACE_FRAGMENT_SHADER } from './fragment-shader';
import { OVERLAY_CODES } from './overlay-glsl';
import {
  densityTexture,
  grainTexture,
  landTexture,
  maskTexture,
  photoTexture,
  solidTexture,
  streetTextures,
  zoneTexture,
  type GroundTexture,
} from './textures';
import { SIDES_VERTEX_SHADER, SURFACE_VERTEX_SHADER } from './vertex-shader';

/** The most chunks that are kept. They share one texture of this many rows. */
export const CHUNK_SLOTS = 1024;

interface GroundQuality extends DetailLimits {
  /** The distances, in metres, over which painted crowns take over from the trees. */
  canopyFrom: [number, number];
  anisotropy: number;
}

export const GROUND_QUALITY: Record<QualityLevel, GroundQuality> = {
  low: { triangles: 60_000, pixels: 5, canopyFrom: [60, 400], anisotropy: 1 },
  medium: { triangles: 180_000, pixels: 2.5, canopyFrom: [150, 900], anisotropy: 1 },
  high: { triangles: 450_000, pixels: 1.2, canopyFrom: [250, 1500], anisotropy: 8 },
};

/** With no trees to hide it, all but the nearest forest is painted as its canopy. */
const TREELESS_CANOPY = [30, 200];
const NOWHERE = [0, 0, 0, 0];
/** Each of these textures has a second uniform, such as `landFit`, that places it on the ground. */
const FITTED = ['land', 'zones', 'photo', 'density', 'mask'] as const;

/** The two materials of the ground, and every texture and setting that they read. */
export class GroundMaterial {
  readonly surface: ShaderMaterial;
  readonly sides: ShaderMaterial;
  private readonly uniforms: Record<string, IUniform<unknown>> = {};
  private level?: QualityLevel;
  /** A chunk to a row. */
  private readonly chunkData = new Float32Array(CHUNK_SLOTS * CHUNK_FLOATS);
  private readonly chunks = floatTexture(this.chunkData, CHUNK_SIDE ** 2);
  private readonly bores = new Float32Array(9 * MOST_BORES);

  constructor(
    private readonly grid: Grid,
    private readonly range: HeightRange,
    light: Record<string, IUniform>,
  ) {
    // The renderer lists a material's uniforms once, so each must be there from the start.
    for (const name of FITTED) this.setFitted(name, undefined);
    this.set({ solid: null, grain: null, rockGrain: null, mapSpacing: 0, maskColour: NOWHERE });
    this.set({ contourInterval: contourIntervalOf(range, 1), canopyFrom: TREELESS_CANOPY });
    this.set({
      chunks: this.chunks,
      extent: [widthOf(grid), depthOf(grid)],
      base: baseOf(grid, range),
      heightRange: [range.min, range.max],
    });
    this.set({ streetTiles: null, streetLayers: null, streetFit: NOWHERE });
    this.set({ bores: this.bores, boreCount: 0 });
    this.setWaterLevel(undefined);
    const uniforms = { ...light, ...this.uniforms };
    this.surface = new ShaderMaterial({
      uniforms,
      vertexShader: SURFACE_VERTEX_SHADER,
      fragmentShader: SURFACE_FRAGMENT_SHADER,
    });
    this.sides = new ShaderMaterial({
      uniforms,
      vertexShader: SIDES_VERTEX_SHADER,
      fragmentShader: SIDES_FRAGMENT_SHADER,
    });
  }

  writeChunk(slot: number, vertices: Float32Array): void {
    this.chunkData.set(vertices, slot * CHUNK_FLOATS);
    uploadBlocks(this.chunks, [slot], CHUNK_FLOATS);
  }

  setGrain({ soil, rock }: Grain): void {
    this.set({ grain: grainTexture(soil), rockGrain: grainTexture(rock) });
    this.setAnisotropy(['grain', 'rockGrain']);
  }

  setMap(map: GroundMap): void {
    this.setFitted('land', landTexture(this.grid, map));
    this.set({ mapSpacing: widthOf(this.grid) / (map.width - 1) });
    if (!map.solid) return;
    this.set({ solid: solidTexture(map.solid, map) });
    for (const material of [this.surface, this.sides]) define(material, { HOLES: 1 });
  }

  setWaterLevel(waterLevel: number | undefined): void {
    const { shoreLine, coniferLine, treeLine, snowLine } = climateOf(this.range, waterLevel);
    this.set({ climate: [shoreLine, coniferLine, treeLine, snowLine] });
  }

  setZones(zones: readonly Zone[], tints: readonly Tint[] = []): void {
    const isPainted = zones.length + tints.length > 0;
    // Water zones too, since on a slope a level river covers only a part of its own.
    this.setFitted('zones', isPainted ? zoneTexture(this.grid, zones, tints) : undefined);
    define(this.surface, { ZONES: Number(isPainted) });
  }

  setPhoto(photo: DrapedPhoto | undefined): void {
    this.setFitted('photo', photo && photoTexture(this.grid, photo));
    define(this.surface, { PHOTO: Number(photo !== undefined) });
    this.setAnisotropy(['photo']);
  }

  setStreets(map: StreetMap | undefined): void {
    const { tiles = null, layers = null, fit = NOWHERE } = map ? streetTextures(this.grid, map) : {};
    this.set({ streetTiles: tiles, streetLayers: layers, streetFit: fit });
    define(this.surface, { TOWNS: Number(map !== undefined) });
  }

  /** Nine numbers for each piece of a tunnel that is near. Undefined where the scene has no tunnel at all. */
  setBores(numbers: readonly number[] | undefined): void {
    this.bores.set(numbers ?? []);
    this.set({ boreCount: (numbers?.length ?? 0) / 9 });
    define(this.surface, { BORES: Number(numbers !== undefined) });
  }

  setPopulation(map: PopulationMap | undefined): void {
    this.setFitted('density', map && densityTexture(this.grid, map));
  }

  setMask(mask: GroundMask | undefined, colour: readonly number[]): void {
    this.setFitted('mask', mask && maskTexture(this.grid, mask));
    this.set({ maskColour: colour });
    define(this.surface, { MASK: Number(mask !== undefined) });
  }

  /** Contours follow round heights in a unit that is this many metres long. */
  setHeightUnit(size: number): void {
    this.set({ contourInterval: contourIntervalOf(this.range, size) });
  }

  setLook(
    { overlay, contours, trees }: Pick<Look, 'overlay' | 'contours' | 'trees'>,
    level: QualityLevel,
  ): void {
    this.set({ canopyFrom: trees ? GROUND_QUALITY[level].canopyFrom : TREELESS_CANOPY });
    define(this.surface, { OVERLAY: OVERLAY_CODES[overlay], CONTOURS: Number(contours) });
    if (level === this.level) return;
    this.level = level;
    for (const material of [this.surface, this.sides]) define(material, qualityDefines(level));
    this.setAnisotropy(['grain', 'rockGrain', 'photo']);
  }

  dispose(): void {
    for (const { value } of Object.values(this.uniforms)) if (value instanceof Texture) value.dispose();
    this.surface.dispose();
    this.sides.dispose();
  }

  private set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      const uniform = (this.uniforms[name] ??= { value: null });
      if (uniform.value instanceof Texture) uniform.value.dispose();
      uniform.value = value;
    }
  }

  private setFitted(name: (typeof FITTED)[number], made: GroundTexture | undefined): void {
    this.set({ [name]: made?.texture ?? null, [`${name}Fit`]: made?.fit ?? NOWHERE });
  }

  private setAnisotropy(textures: string[]): void {
    const { anisotropy } = GROUND_QUALITY[this.level ?? 'low'];
    for (const { value } of textures.map((name) => this.uniforms[name]))
      if (value instanceof Texture) Object.assign(value, { anisotropy, needsUpdate: true });
  }
}

function define(material: ShaderMaterial, defines: Record<string, number>): void {
  if (Object.entries(defines).every(([name, value]) => material.defines[name] === value)) return;
  Object.assign(material.defines, defines);
  material.needsUpdate = true;
}
