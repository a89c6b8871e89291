import { useId, type ReactNode } from 'react';
import styles from './charts.module.css';
import { pixelsOf, type Scale } from './scale';

type Line = readonly (readonly [number, number])[];

interface EarthworksProps {
  x: Scale;
  y: Scale;
  /** Both run from left to right, between the same two sides. */
  ground: Line;
  built: Line;
}

/** Shades what lies between two lines. Cut is hatched and fill is plain, so that hue is not all that differs. */
export function Earthworks({ x, y, ground, built }: EarthworksProps): ReactNode {
  const id = useId();
  const between = pixelsOf(x, y, [...built, ...ground.toReversed()]);
  const [left, right] = [built[0][0], built[built.length - 1][0]];
  const reaching = (level: number): string => pixelsOf(x, y, [[left, level], ...built, [right, level]]);
  return (
    <>
      <pattern
        id={`${id}hatch`}
        width={4}
        height={4}
        patternUnits="userSpaceOnUse"
        patternTransform="rotate(45)"
      >
        <rect className={styles.cut} width={4} height={4} />
        <rect className={styles.hatch} width={1.2} height={4} />
      </pattern>
      <clipPath id={`${id}above`}>
        <polygon points={reaching(y.high)} />
      </clipPath>
      <clipPath id={`${id}below`}>
        <polygon points={reaching(y.low)} />
      </clipPath>
      <polygon points={between} fill={`url(#${id}hatch)`} clipPath={`url(#${id}above)`} />
      <polygon points={between} className={styles.fill} clipPath={`url(#${id}below)`} />
    </>
  );
}
