import type { ReactNode } from 'react';
import { crownOf, typicalSection, type BuiltPoint, type Standard } from '@/lib/road';
import { useUnits } from '../../../_ui';
import { Scale } from '../sheets/charts/scale';
import { SectionShapes } from '../sheets/charts/SectionShapes';
import styles from './report.module.css';

/** Pixels. */
const SIZE = { width: 780, height: 190, margin: 50, dimensions: 34 };

/** To one scale in both directions, with its widths and slopes. */
export function TypicalSection({ standard }: { standard: Standard }): ReactNode {
  const units = useUnits();
  const outline = typicalSection(standard);
  const { built } = outline;
  const [left, right] = [built[0].offset, built[built.length - 1].offset];
  const [low, high] = [Math.min, Math.max].map((pick) => pick(...built.map(({ z }) => z)));
  const perMetre = Math.min((SIZE.width - 2 * SIZE.margin) / (right - left), SIZE.height / (high - low + 1));
  const [across, height] = [SIZE.width / perMetre / 2, perMetre * (high - low + 1)];
  const x = new Scale((left + right) / 2 - across, (left + right) / 2 + across, 0, SIZE.width);
  const y = new Scale(low - 0.5, high + 0.5, height, 0);
  const edges = [
    ...new Set(
      built
        .filter(({ part }) => ['centreline', 'lanes', 'shoulder'].includes(part))
        .map(({ offset }) => offset),
    ),
  ];
  const crown = crownOf(standard);
  const slopeLabel = (from: BuiltPoint, to: BuiltPoint, slope: number, side: 1 | -1): ReactNode => (
    <text x={x.toPixel((from.offset + to.offset) / 2) + 8} y={y.toPixel((from.z + to.z) / 2) - 4}>
      {side < 0 ? 'Cut' : 'Fill'} {units.settingText(slope, ': 1')}
    </text>
  );
  return (
    <figure className={styles.typical}>
      <svg width={SIZE.width} height={height + SIZE.dimensions} role="img" aria-label="Typical cross-section">
        <svg width={SIZE.width} height={height}>
          <SectionShapes outline={outline} lanes={standard.lanes} x={x} y={y} isOnGround />
        </svg>
        {slopeLabel(built[0], built[1], standard.cutSlope, -1)}
        {slopeLabel(built[built.length - 2], built[built.length - 1], standard.fillSlope, 1)}
        <path d={`M${x.toPixel(0)} ${y.toPixel(0) - 34}V${height}`} strokeDasharray="8 2 2 2" />
        {crown > 0 && (
          <text x={x.toPixel(standard.width / 4)} y={y.toPixel(0) - 8} textAnchor="middle">
            {units.settingText(crown, '%')} →
          </text>
        )}
        <g transform={`translate(0 ${height + 10})`}>
          <path d={`M${x.toPixel(edges[0])} 0H${x.toPixel(edges[edges.length - 1])}`} />
          {edges.map((offset, index) => (
            <g key={offset}>
              <path d={`M${x.toPixel(offset)} -6v10`} />
              {index > 0 && (
                <text x={x.toPixel((edges[index - 1] + offset) / 2)} y={15} textAnchor="middle">
                  {units.number(offset - edges[index - 1], 'm', 1)}
                </text>
              )}
            </g>
          ))}
        </g>
      </svg>
      <figcaption>On a straight. Widths are in {units.lengthName}, and slopes are across to up.</figcaption>
    </figure>
  );
}
