import { clamp } from '../../geometry/clamp';
import { seededRandom, type Random } from '../../geometry/random';
import { signedByte } from './chunk';

export const GRAIN_SIDE = 256;
/** Waves across the tile, in each octave. */
const OCTAVES = [4, 8, 16, 32, 64, 128];
const ROUGHNESS = 0.72;
/** Across the tile. */
const DOMES = 24;
const FACETS = 13;

/** The tiles from which all the ground's detail is drawn, at several scales. Each has four bytes a texel. */
export interface Grain {
  /** Fractal noise, its slope along each axis, and packed domes, which serve as tree crowns and as stones. */
  soil: Uint8Array;
  /** The shade of fractured rock, and the slope of its facets along each axis. */
  rock: Uint8Array;
}

export function buildGrain(): Grain {
  const random = seededRandom(7);
  const noise = new Float32Array(GRAIN_SIDE ** 2);
  OCTAVES.forEach((waves, octave) => addOctave(noise, waves, ROUGHNESS ** octave, random));
  return { soil: soilTile(noise, random), rock: rockTile(noise, random) };
}

function soilTile(noise: Float32Array, random: Random): Uint8Array {
  const domes = packDomes(random);
  const texels = new Uint8Array(4 * noise.length);
  for (let y = 0, at = 0; y < GRAIN_SIDE; y++) {
    for (let x = 0; x < GRAIN_SIDE; x++, at++) {
      texels[4 * at] = byte(1.05 * noise[at]);
      texels[4 * at + 1] = byte(3.5 * (noise[wrapped(x + 1, y)] - noise[wrapped(x - 1, y)]));
      texels[4 * at + 2] = byte(3.5 * (noise[wrapped(x, y + 1)] - noise[wrapped(x, y - 1)]));
      texels[4 * at + 3] = Math.round(255 * domes[at]);
    }
  }
  return texels;
}

/** Voronoi cells, bent by the noise. Each is a facet with a tilt of its own, and some are parted by cracks. */
function rockTile(noise: Float32Array, random: Random): Uint8Array {
  const signed = (): number => 2 * random() - 1;
  const facets = Array.from({ length: FACETS ** 2 }, () => ({
    x: random(),
    y: random(),
    shade: signed(),
    across: signed(),
    up: signed(),
  }));
  const texels = new Uint8Array(4 * noise.length);
  for (let y = 0, at = 0; y < GRAIN_SIDE; y++) {
    for (let x = 0; x < GRAIN_SIDE; x++, at++) {
      const u = FACETS * (1 + x / GRAIN_SIDE) + 0.55 * noise[at];
      const v = FACETS * (1 + y / GRAIN_SIDE) + 0.55 * noise[wrapped(x + 97, y + 151)];
      let nearest = facets[0];
      let least = Infinity;
      let next = Infinity;
      for (let around = 0; around < 9; around++) {
        const column = Math.floor(u) + (around % 3) - 1;
        const row = Math.floor(v) + Math.floor(around / 3) - 1;
        const facet = facets[(row % FACETS) * FACETS + (column % FACETS)];
        const gap = Math.abs(column + facet.x - u) + Math.abs(row + facet.y - v);
        next = Math.min(next, Math.max(least, gap));
        if (gap >= least) continue;
        least = gap;
        nearest = facet;
      }
      const crack = Math.max(0, 1 - 7 * (next - least)) * Math.max(0, 0.5 + 1.6 * noise[wrapped(y, x)]);
      texels[4 * at] = byte(0.1 + 0.22 * nearest.shade + 0.6 * noise[wrapped(x + 40, y + 200)] - crack);
      texels[4 * at + 1] = byte(0.55 * nearest.across + 2 * (noise[wrapped(x + 1, y)] - noise[at]));
      texels[4 * at + 2] = byte(0.55 * nearest.up + 2 * (noise[wrapped(x, y + 1)] - noise[at]));
    }
  }
  return texels;
}

function byte(value: number): number {
  return signedByte(clamp(value, -1, 1));
}

function wrapped(x: number, y: number): number {
  return (y & (GRAIN_SIDE - 1)) * GRAIN_SIDE + (x & (GRAIN_SIDE - 1));
}

/** Gradient noise that repeats with the tile. */
function addOctave(noise: Float32Array, waves: number, amplitude: number, random: Random): void {
  const angles = Array.from({ length: waves ** 2 }, () => 2 * Math.PI * random());
  const [cosines, sines] = [angles.map(Math.cos), angles.map(Math.sin)];
  // Octaves that shared their corners would all be zero there.
  const [shiftX, shiftY] = [waves * random(), waves * random()];
  const ease = (gap: number): number => 1 - gap * gap * (3 - 2 * Math.abs(gap));
  for (let at = 0; at < noise.length; at++) {
    const u = ((at % GRAIN_SIDE) * waves) / GRAIN_SIDE + shiftX;
    const v = (Math.floor(at / GRAIN_SIDE) * waves) / GRAIN_SIDE + shiftY;
    for (let corner = 0; corner < 4; corner++) {
      const x = Math.floor(u) + (corner & 1);
      const y = Math.floor(v) + (corner >> 1);
      const wave = (y % waves) * waves + (x % waves);
      noise[at] += amplitude * ease(u - x) * ease(v - y) * (cosines[wave] * (u - x) + sines[wave] * (v - y));
    }
  }
}

function packDomes(random: Random): Float32Array {
  const domes = new Float32Array(GRAIN_SIDE ** 2);
  const pitch = GRAIN_SIDE / DOMES;
  for (let dome = 0; dome < DOMES ** 2; dome++) {
    const x = Math.round(((dome % DOMES) + random()) * pitch);
    const y = Math.round((Math.floor(dome / DOMES) + random()) * pitch);
    const radius = Math.round(pitch * (0.55 + 0.35 * random()));
    const top = 0.6 + 0.4 * random();
    for (let north = -radius; north <= radius; north++) {
      for (let east = -radius; east <= radius; east++) {
        const at = wrapped(x + east, y + north);
        domes[at] = Math.max(domes[at], top * (1 - (east ** 2 + north ** 2) / radius ** 2));
      }
    }
  }
  return domes;
}
