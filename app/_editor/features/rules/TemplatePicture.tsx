import type { ReactNode } from 'react';
import { carriagewayOf, typicalSection, type Standard } from '@/lib/road';
import { useUnits } from '../../../_ui';
import charts from '../sheets/charts/charts.module.css';
import { Scale } from '../sheets/charts/scale';
import { SectionShapes } from '../sheets/charts/SectionShapes';
import styles from './rules.module.css';

/** Pixels. */
const WIDTH = 280;
const MOST_HEIGHT = 130;
/** Metres of ground round what is built. */
const MARGIN = 1;

/** The template as it is typed, at one scale in both directions. */
export function TemplatePicture({ standard }: { standard: Standard }): ReactNode {
  const units = useUnits();
  const outline = typicalSection(standard);
  const { built } = outline;
  const [left, right] = [built[0].offset - MARGIN, built[built.length - 1].offset + MARGIN];
  const levels = built.map(({ z }) => z);
  const [low, high] = [Math.min(...levels) - MARGIN, Math.max(...levels) + MARGIN];
  const perMetre = Math.min(WIDTH / (right - left), MOST_HEIGHT / (high - low));
  const [height, across] = [perMetre * (high - low), WIDTH / perMetre / 2];
  const x = new Scale((left + right) / 2 - across, (left + right) / 2 + across, 0, WIDTH);
  const { width, lanes, laneWidth } = standard;
  const size = (metres: number): string => units.settingText(Number(metres.toFixed(4)), 'm');
  const shoulder = (width - carriagewayOf(standard)) / 2;
  return (
    <figure className={`${styles.picture} ${charts.figure}`}>
      <svg viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label="Typical cross-section">
        <SectionShapes outline={outline} lanes={lanes} x={x} y={new Scale(low, high, height, 0)} isOnGround />
      </svg>
      <figcaption className="note">
        {lanes && laneWidth
          ? lanes * laneWidth > width + 1e-6
            ? `The lanes need ${size(lanes * laneWidth)}, and are narrowed to fit the formation.`
            : `${lanes} × ${size(laneWidth)}, and shoulders of ${size(shoulder)}.`
          : `${size(width)} of formation, not divided into lanes.`}
      </figcaption>
    </figure>
  );
}
