import type { Point3 } from './point';
import type { Random } from './random';

export const ORIGIN: Point3 = { x: 0, y: 0, z: 0 };
export const UP: Point3 = { x: 0, y: 0, z: 1 };

export function moved(from: Point3, way: Point3, times = 1): Point3 {
  return { x: from.x + way.x * times, y: from.y + way.y * times, z: from.z + way.z * times };
}

export function distance3(a: Point3, b: Point3): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2 + (a.z - b.z) ** 2);
}

export function unit(way: Point3): Point3 {
  return moved(ORIGIN, way, 1 / (distance3(way, ORIGIN) || 1));
}

export function wayBetween(from: Point3, to: Point3): Point3 {
  return moved(to, from, -1);
}

export function towards(from: Point3, to: Point3): Point3 {
  return unit(wayBetween(from, to));
}

export function dot(a: Point3, b: Point3): number {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

export function cross(a: Point3, b: Point3): Point3 {
  return { x: a.y * b.z - a.z * b.y, y: a.z * b.x - a.x * b.z, z: a.x * b.y - a.y * b.x };
}

export function anyWay(random: Random): Point3 {
  return unit({ x: random() - 0.5, y: random() - 0.5, z: random() - 0.5 });
}
