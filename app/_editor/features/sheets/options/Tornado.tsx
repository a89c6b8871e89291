import type { ReactNode } from 'react';
import type { Swing } from '@/lib/appraisal';
import { specOf } from '@/lib/scenario/appraisal-report';
import { formatRoundPrice, useUnits } from '../../../../_ui';
import { valueInWords } from '../../../parts/appraisal';
import charts from '../charts/charts.module.css';
import { Scale } from '../charts/scale';
import styles from './options.module.css';
import { tickLabel } from './TradeOff';

interface TornadoProps {
  width: number;
  swings: readonly Swing[];
  /** With every variable at its own value. */
  netPresentValue: number;
  currency: string;
}

/** Pixels. */
const ROW = 19;
const AXIS = 20;
const LABELS = 190;
/** For the values at a bar's ends. */
const ROOM = 80;

/** How far each variable alone moves a net present value. A bar that crosses nought changes the answer. */
export function Tornado({ width, swings, netPresentValue, currency }: TornadoProps): ReactNode {
  const units = useUnits();
  const values = [0, netPresentValue, ...swings.flatMap(({ atLow, atHigh }) => [atLow, atHigh])];
  const [left, room] = [Math.min(LABELS, 0.35 * width), Math.min(ROOM, 0.15 * width)];
  const x = new Scale(Math.min(...values), Math.max(...values, 1), left + room, width - room);
  const [middle, height] = [x.toPixel(netPresentValue), AXIS + ROW * swings.length + 4];
  return (
    <svg
      width={width}
      height={height}
      role="list"
      aria-label="Tornado chart"
      style={{ position: 'static', height }}
    >
      {x.ticks(64, 1).map((value) => (
        <g key={value} transform={`translate(${x.toPixel(value)} 0)`} aria-hidden>
          <line className={value === 0 ? styles.zero : charts.grid} y1={AXIS - 4} y2={height} />
          <text y={11} textAnchor="middle">
            {tickLabel(value)}
          </text>
        </g>
      ))}
      {swings.map(({ variable, atLow, atHigh }, row) => {
        const label = units.words(specOf(variable).label);
        const ends = [
          { look: styles.low, value: valueInWords(variable, variable.low, units), result: atLow },
          { look: styles.high, value: valueInWords(variable, variable.high, units), result: atHigh },
        ].sort((a, b) => a.result - b.result);
        const summary = ends.map(({ value, result }) => `${formatRoundPrice(result, currency)} at ${value}`);
        return (
          <g key={label} role="listitem" transform={`translate(0 ${AXIS + row * ROW})`}>
            <title>{`${label}: ${summary.join(', ')}`}</title>
            <text className={charts.note} x={left} y={ROW / 2} dy="0.35em" textAnchor="end">
              {label}
            </text>
            {ends.map(({ look, value, result }, side) => {
              const end = x.toPixel(result);
              return (
                <g key={side}>
                  <rect
                    className={look}
                    x={Math.min(end, middle)}
                    y={3}
                    width={Math.abs(end - middle)}
                    height={ROW - 6}
                  />
                  <text
                    className={charts.limitLabel}
                    x={side === 0 ? Math.min(end, middle) - 4 : Math.max(end, middle) + 4}
                    y={ROW / 2}
                    dy="0.35em"
                    textAnchor={side === 0 ? 'end' : 'start'}
                  >
                    {value}
                  </text>
                </g>
              );
            })}
          </g>
        );
      })}
    </svg>
  );
}
