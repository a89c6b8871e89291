import { BufferAttribute, CapsuleGeometry, CylinderGeometry, type BufferGeometry } from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import type { Point } from '@/lib/geometry/point';

export interface Turbine extends Point {
  hubHeight: number;
  rotorDiameter: number;
}

export const TURBINE_PARTS = { tower: 0, nacelle: 1, rotor: 2 };

/** From root to tip: a blade's chord and thickness, in rotor radii. */
const CHORDS = [0.034, 0.05, 0.074, 0.064, 0.053, 0.044, 0.036, 0.029, 0.022, 0.005];
const THICKNESSES = [0.034, 0.031, 0.022, 0.016, 0.012, 0.009, 0.007, 0.005, 0.004, 0.002];

/**
 * In rotor radii about the hub's height, with z upwind. Only the tower's y is another measure: 0 at its foot and
 * 1 at its top.
 */
export function turbineModel(): BufferGeometry {
  const lying = (radius: number, length: number): BufferGeometry =>
    new CapsuleGeometry(radius, length, 3, 10).rotateX(Math.PI / 2);
  const blades = [0, 1, 2].map((third) => blade().rotateZ((third * 2 * Math.PI) / 3));
  const rotor = [lying(0.031, 0.03), ...blades].map((piece) => piece.translate(0, 0, 0.095));
  return mergeGeometries([
    asPart('tower', new CylinderGeometry(0.023, 0.038, 1, 14, 1, true).translate(0, 0.5, 0)),
    asPart('nacelle', lying(0.037, 0.12).translate(0, 0, -0.03)),
    ...rotor.map((piece) => asPart('rotor', piece)),
  ]);
}

function blade(): BufferGeometry {
  const last = CHORDS.length - 1;
  const geometry = new CylinderGeometry(0.5, 0.5, 1, 6, last, true).translate(0, 0.5, 0);
  const { position } = geometry.attributes;
  for (let at = 0; at < position.count; at++) {
    const ring = Math.round(position.getY(at) * last);
    // The leading edge is straight, and the blade widens behind it.
    position.setX(at, (position.getX(at) - 0.5) * CHORDS[ring] + (CHORDS[0] * (1 - ring / last)) / 2);
    position.setZ(at, position.getZ(at) * THICKNESSES[ring]);
  }
  geometry.computeVertexNormals();
  return geometry;
}

function asPart(part: keyof typeof TURBINE_PARTS, geometry: BufferGeometry): BufferGeometry {
  const parts = new Float32Array(geometry.attributes.position.count).fill(TURBINE_PARTS[part]);
  return geometry.setAttribute('part', new BufferAttribute(parts, 1));
}
