import type { KeyboardEvent, ReactNode } from 'react';
import { formatNumber, formatRoundPrice, useUnits } from '../../../../_ui';
import charts from '../charts/charts.module.css';
import { pixelsOf, Scale } from '../charts/scale';
import styles from './options.module.css';

export interface TradeOffPoint {
  works: number;
  benefit: number;
}

export interface MarkedPoint extends TradeOffPoint {
  letter: string;
  name: string;
  isChosen: boolean;
  onChoose?(): void;
}

interface TradeOffProps {
  width: number;
  height: number;
  points: readonly MarkedPoint[];
  /** The study's other roads, which are only dots. */
  solves?: readonly TradeOffPoint[];
  currency: string;
  /** Whether the benefit is money. Otherwise it is the minutes that a car saves. */
  isValued: boolean;
}

/** Pixels. */
const MARGIN = { left: 52, right: 22, top: 24, bottom: 32 };
const RADIUS = 8;

/** What each road's works cost, against what it gives for them. */
export function TradeOff({
  width,
  height,
  points,
  solves = [],
  currency,
  isValued,
}: TradeOffProps): ReactNode {
  const units = useUnits();
  const all = [...points, ...solves];
  const [works, benefits] = [all.map((each) => each.works), all.map((each) => each.benefit)];
  const x = new Scale(...padded(0, Math.max(...works)), MARGIN.left, width - MARGIN.right);
  const y = new Scale(
    ...padded(Math.min(0, ...benefits), Math.max(0, ...benefits)),
    height - MARGIN.bottom,
    MARGIN.top,
  );
  const front = points
    .filter((point) => !points.some((other) => other.works < point.works && other.benefit >= point.benefit))
    .toSorted((a, b) => a.works - b.works);
  const amountOf = (benefit: number): string =>
    isValued ? formatRoundPrice(benefit, currency) : `${formatNumber(benefit, 1)} min`;
  return (
    <svg
      className={styles.drawing}
      width={width}
      height={height}
      role="group"
      aria-label="Works against benefit"
    >
      {x.ticks(64, 1).map((value) => (
        <g key={value} transform={`translate(${x.toPixel(value)} 0)`}>
          <line className={charts.grid} y1={MARGIN.top} y2={y.lowPixel} />
          <text y={y.lowPixel + 13} textAnchor="middle">
            {tickLabel(value)}
          </text>
        </g>
      ))}
      {y.ticks(28, isValued ? 1 : 0.1).map((value) => (
        <g key={value} transform={`translate(0 ${y.toPixel(value)})`}>
          <line className={charts.grid} x1={x.lowPixel} x2={x.highPixel} />
          <text x={x.lowPixel - 6} dy="0.35em" textAnchor="end">
            {tickLabel(value)}
          </text>
        </g>
      ))}
      <text x={10} y={14}>
        {isValued
          ? `${units.words('Benefit, less the added upkeep')}, ${currency}`
          : 'Minutes that a car saves'}
      </text>
      <text x={x.highPixel} y={height - 4} textAnchor="end">
        Construction, {currency}
      </text>
      {isValued && (
        <BreakEvenLine x={x} y={y} base={points.find(({ benefit }) => benefit === 0)?.works ?? 0} />
      )}
      <polyline
        className={styles.front}
        points={pixelsOf(
          x,
          y,
          front.map((each) => [each.works, each.benefit]),
        )}
      />
      {solves.map((solve, index) => (
        <circle
          key={index}
          className={styles.solve}
          cx={x.toPixel(solve.works)}
          cy={y.toPixel(solve.benefit)}
          r={2.5}
        />
      ))}
      {points
        .toSorted((a, b) => Number(a.isChosen) - Number(b.isChosen))
        .map(({ letter, name, isChosen, onChoose, ...point }) => (
          <g
            key={letter}
            className={styles.point}
            transform={`translate(${x.toPixel(point.works)} ${y.toPixel(point.benefit)})`}
            data-chosen={isChosen}
            {...(onChoose && {
              role: 'button',
              tabIndex: 0,
              'aria-pressed': isChosen,
              onClick: onChoose,
              onKeyDown: ({ key }: KeyboardEvent) => (key === 'Enter' || key === ' ') && onChoose(),
            })}
          >
            <title>{`${name}: ${formatRoundPrice(point.works, currency)} to build, for ${amountOf(point.benefit)}`}</title>
            <circle r={RADIUS} />
            <text dy="0.35em">{letter}</text>
          </g>
        ))}
    </svg>
  );
}

/** Where the benefit just pays for the works that are added to the base's. The best option is furthest above it. */
function BreakEvenLine({ x, y, base }: { x: Scale; y: Scale; base: number }): ReactNode {
  const gain = Math.min(x.high - base, y.high);
  return (
    <>
      <polyline
        className={styles.even}
        points={pixelsOf(x, y, [
          [base, 0],
          [base + gain, gain],
        ])}
      />
      <text
        x={x.toPixel(base + gain)}
        y={y.toPixel(gain)}
        {...(gain < y.high ? { dy: -5, textAnchor: 'end' } : { dx: 6, dy: 10 })}
      >
        Breaks even
      </text>
    </>
  );
}

function padded(low: number, high: number): [low: number, high: number] {
  const pad = 0.06 * (high - low) || 1;
  return [low - pad, high + pad];
}

/** A round figure needs no decimals that are nought. */
export function tickLabel(value: number): string {
  if (Math.abs(value) < 100) return String(Number(value.toFixed(1))).replace('-', '−');
  return formatRoundPrice(value, '').replace(/\.00|(\.\d)0/, '$1');
}
