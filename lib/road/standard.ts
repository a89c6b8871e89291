import { clamp } from '../geometry/clamp';
import type { SectionTemplate } from './template';

/** The rules that a road keeps at every station. */
export interface Standard extends SectionTemplate {
  /** km/h. */
  designSpeed: number;
  /** m. */
  minRadius: number;
  /** Percent. */
  maxGrade: number;
  maxTunnelGrade: number;
  /** Percent, on curves of `hairpinRadius` or less. Off where absent. */
  maxHairpinGrade?: number;
  /** m. Twice `minRadius` where absent. */
  hairpinRadius?: number;
  /** Metres of vertical curve for each percent of grade change. */
  crestK: number;
  sagK: number;
  /** Whether clothoids join tangents to arcs. */
  spirals: boolean;
  /** Depths at the centreline, m. */
  maxCut: number;
  maxFill: number;
  minCover: number;
}

/** The limits that the design speed gives where a standard leaves them out. */
export type SpeedLimit = 'minRadius' | 'maxGrade' | 'crestK' | 'sagK';
export type WrittenStandard = Omit<Standard, SpeedLimit> & Partial<Pick<Standard, SpeedLimit>>;

/** Metres. */
export const SHORTEST_STRUCTURE = 20;
/** Metres between a road and another that it crosses. */
export const CROSSING_HEADROOM = 6;

/** AASHTO's side friction, and a usual grade limit in percent, at 20, 30, … 120 km/h. */
const SIDE_FRICTION = [0.35, 0.28, 0.23, 0.19, 0.17, 0.15, 0.14, 0.13, 0.12, 0.11, 0.09];
const USUAL_GRADE = [14, 12, 10, 9, 8, 7, 6, 6, 5, 5, 4];
const SUPERELEVATION = 0.06;

/** The AASHTO metric formulas, rounded as their tables are. */
export function limitsAt(speed: number): Pick<Standard, SpeedLimit> {
  const radius = speed ** 2 / (127 * (SUPERELEVATION + atSpeed(SIDE_FRICTION, speed)));
  const stoppingDistance = 5 * Math.ceil((0.695 * speed + speed ** 2 / 87.2) / 5);
  return {
    minRadius: Math.max(15, Math.round(radius)),
    maxGrade: Math.round(10 * atSpeed(USUAL_GRADE, speed)) / 10,
    crestK: roundUpK(stoppingDistance ** 2 / 658),
    sagK: roundUpK(stoppingDistance ** 2 / (120 + 3.5 * stoppingDistance)),
  };
}

export function completeStandard(written: WrittenStandard): Standard {
  const limits = limitsAt(written.designSpeed);
  return {
    ...written,
    minRadius: written.minRadius ?? limits.minRadius,
    maxGrade: written.maxGrade ?? limits.maxGrade,
    crestK: written.crestK ?? limits.crestK,
    sagK: written.sagK ?? limits.sagK,
  };
}

export function hairpinRadiusOf(standard: Standard): number {
  return standard.hairpinRadius ?? 2 * standard.minRadius;
}

/** Percent, in the open. */
export function gradeLimit(standard: Standard, curvature: number): number {
  const isHairpin = Math.abs(curvature) * hairpinRadiusOf(standard) >= 1 - 1e-9;
  return Math.min(standard.maxGrade, (isHairpin ? standard.maxHairpinGrade : undefined) ?? Infinity);
}

/** Percent. */
export function tunnelGradeLimit(standard: Standard): number {
  return Math.min(standard.maxGrade, standard.maxTunnelGrade);
}

/** Two seconds of travel, or 0 where the standard has no clothoids. */
export function spiralLengthOf({ spirals, designSpeed }: Standard): number {
  return spirals ? (2 * designSpeed) / 3.6 : 0;
}

function atSpeed(table: readonly number[], speed: number): number {
  const position = clamp((speed - 20) / 10, 0, table.length - 1);
  const below = Math.min(table.length - 2, Math.floor(position));
  return table[below] + (table[below + 1] - table[below]) * (position - below);
}

function roundUpK(k: number): number {
  return Math.max(1, Math.ceil(Math.round(10 * k) / 10));
}
