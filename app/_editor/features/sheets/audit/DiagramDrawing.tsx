import type { ReactNode } from 'react';
import { pointsCovering, type Road } from '@/lib/road';
import styles from '../charts/charts.module.css';
import { Breaches } from '../charts/ProfileDrawing';
import { pixelsOf, Scale } from '../charts/scale';
import { Clipped, ValueAxis, type Plot } from '../charts/StationChart';
import type { Diagram } from './diagrams';

/** Pixels. */
const LANE_HEIGHT = 5;
const LINES = [
  { line: styles.first, lane: styles.firstLane, key: styles.firstKey },
  { line: styles.second, lane: styles.secondLane, key: styles.secondKey },
];

export function DiagramDrawing({
  plot,
  diagram,
  road,
}: {
  plot: Plot;
  diagram: Diagram;
  road: Road;
}): ReactNode {
  const { x, height } = plot;
  const y = new Scale(diagram.low, diagram.high, height, 0);
  const points = pointsCovering(diagram.points, { from: x.low, to: x.high });
  return (
    <>
      <ValueAxis x={x} y={y} unit={diagram.unit} />
      <Clipped plot={plot}>
        <Breaches
          x={x}
          height={height}
          breaches={road.breaches.filter(({ rule }) => diagram.rules.includes(rule))}
        />
        {LINES.map(({ line, lane }, index) => (
          <g key={index}>
            <polyline
              className={line}
              points={pixelsOf(
                x,
                y,
                points.map(({ s, values }) => [s, values[index]]),
              )}
            />
            {diagram.lanes?.[index].map(({ from, to }) => (
              <rect
                key={from}
                className={lane}
                x={x.toPixel(from)}
                y={height - (index + 1) * (LANE_HEIGHT + 1)}
                width={(to - from) * x.pixelsPerUnit}
                height={LANE_HEIGHT}
              />
            ))}
          </g>
        ))}
        {diagram.limits.map(({ value, label }) => (
          <g key={value} transform={`translate(0 ${y.toPixel(value)})`}>
            <line className={styles.limit} x2={x.highPixel} />
            <text
              className={styles.limitLabel}
              x={x.highPixel - 4}
              y={diagram.low < 0 ? -4 : 12}
              textAnchor="end"
            >
              {label}
            </text>
          </g>
        ))}
      </Clipped>
    </>
  );
}

/** The mark of a diagram's first or second line. */
export function LineKey({ index }: { index: number }): ReactNode {
  return <i className={LINES[index].key} />;
}
