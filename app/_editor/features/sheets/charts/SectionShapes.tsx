import type { ReactNode } from 'react';
import type { Strata } from '@/lib/land';
import type { BuiltPoint, SectionOutline, SectionPoint } from '@/lib/road';
import styles from './charts.module.css';
import { Earthworks } from './ProfileDrawing';
import { pixelsOf, type Scale } from './scale';
import { StrataBands } from './Strata';

interface SectionShapesProps {
  outline: SectionOutline;
  /** Where the standard counts them, a tick parts each from the next. */
  lanes?: number;
  strata?: Strata;
  isOnGround: boolean;
  x: Scale;
  y: Scale;
  /** A structure, which stands behind the formation. */
  children?: ReactNode;
}

/** Pixels. */
const TICK = 5;

/** The ground across a road, and what is built on it. */
export function SectionShapes({
  outline,
  lanes,
  strata,
  isOnGround,
  x,
  y,
  children,
}: SectionShapesProps): ReactNode {
  const { ground, built, walls } = outline;
  const pixels = (points: readonly SectionPoint[]): string => pixelsOf(x, y, pairsOf(points));
  const [left, right] = [built[0], built[built.length - 1]];
  const disturbed = [
    left,
    ...ground.filter(({ offset }) => offset > left.offset && offset < right.offset),
    right,
  ];
  const below = ground.length > 0 ? [ground[ground.length - 1], ground[0]] : [];
  const upTo = (...parts: BuiltPoint['part'][]): BuiltPoint[] =>
    built.filter(({ part }) => part === 'centreline' || parts.includes(part));
  const carriageway = upTo('lanes');
  return (
    <>
      <polygon
        className={styles.earth}
        points={pixels([...ground, ...below.map(({ offset }) => ({ offset, z: y.low }))])}
      />
      {strata && (
        <StrataBands x={x} y={y} ground={ground.map(({ offset, z }) => ({ at: offset, z, strata }))} />
      )}
      <line className={styles.tangents} x1={x.toPixel(0)} x2={x.toPixel(0)} y2={y.lowPixel} opacity={0.35} />
      {isOnGround && <Earthworks x={x} y={y} ground={pairsOf(disturbed)} built={pairsOf(built)} />}
      <polyline className={styles.ground} points={pixels(ground)} />
      {children}
      <polyline className={styles.slope} points={pixels(built)} />
      {walls.map(({ offset, foot, top }) => (
        <path
          key={offset}
          className={styles.wall}
          d={`M${x.toPixel(offset)} ${y.toPixel(foot)}V${y.toPixel(top)}`}
        />
      ))}
      <polyline className={styles.shoulders} points={pixels(upTo('lanes', 'shoulder'))} />
      <polyline className={styles.formation} points={pixels(carriageway)} />
      {laneEdges(carriageway, lanes).map(({ offset, z }) => (
        <path key={offset} className={styles.slope} d={`M${x.toPixel(offset)} ${y.toPixel(z)}v${-TICK}`} />
      ))}
    </>
  );
}

function laneEdges([left, centre, right]: readonly SectionPoint[], lanes = 0): SectionPoint[] {
  return Array.from({ length: lanes && lanes + 1 }, (_, edge) => {
    const share = (2 * edge) / lanes - 1;
    const end = share < 0 ? left : right;
    return { offset: Math.abs(share) * end.offset, z: centre.z + Math.abs(share) * (end.z - centre.z) };
  });
}

function pairsOf(points: readonly SectionPoint[]): [number, number][] {
  return points.map(({ offset, z }) => [offset, z]);
}
