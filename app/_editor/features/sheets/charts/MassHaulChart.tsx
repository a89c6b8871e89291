import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { cursorOn } from '@/lib/editor/charts';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { activeNetworkResult } from '@/lib/editor/networks';
import { massHaul, nearestTo, pointsCovering, type MassHaul, type Road } from '@/lib/road';
import { namesIn } from '@/lib/scenario/problems';
import { useUnits } from '../../../../_ui';
import { useEditorState } from '../../../context';
import { HaulTable } from '../tables/HaulTable';
import styles from './charts.module.css';
import { HaulArrows } from './HaulArrows';
import { pixelsOf, Scale } from './scale';
import { Clipped, StationChart, ValueAxis, type Plot } from './StationChart';

/** m³ to either side of the balance line that are shown even where nothing is dug. */
const LEAST_VOLUME = 10;
const MOST_LISTED = 40;

export function MassHaulChart({ road }: { road: Road }): ReactNode {
  const units = useUnits();
  const haul = useMemo(() => massHaul(road.stations), [road]);
  const { cut, fill, borrow = 0, spoil = 0 } = road.quantities;
  const branches = useEditorState(
    useShallow((state) => {
      const [network, result] = [inspectedNetwork(state), activeNetworkResult(state)];
      return network && result && namesIn(state.scenario, network, result).branches;
    }),
  );

  return (
    <>
      <StationChart
        label="Mass haul"
        length={road.length}
        caption={<Reading haul={haul} length={road.length} />}
        draw={(plot) => <MassHaulDrawing plot={plot} haul={haul} road={road} />}
      />
      <section className={styles.beside} data-wide={!!road.haul} aria-label="Earth balance" tabIndex={0}>
        <dl>
          <dt>Cut</dt>
          <dd>{units.amount(cut, 'm³')}</dd>
          <dt>Fill</dt>
          <dd>{units.amount(fill, 'm³')}</dd>
          {road.haul ? (
            <>
              <dt>Borrow</dt>
              <dd>{units.amount(borrow, 'm³')}</dd>
              <dt>Spoil</dt>
              <dd>{units.amount(spoil, 'm³')}</dd>
            </>
          ) : (
            <>
              <dt>{haul.surplus < 0 ? 'To bring in' : 'Left over'}</dt>
              <dd>{units.amount(Math.abs(haul.surplus), 'm³')}</dd>
            </>
          )}
        </dl>
        {road.haul ? (
          <div>
            <HaulTable moves={road.haul.moves} most={MOST_LISTED} branches={branches} />
          </div>
        ) : (
          <>
            <p>The curve rises in cut and falls in fill. Between two rings, the cut makes the fill.</p>
            <p>Haul is not in the price. Give it one under Prices, to see what goes where.</p>
          </>
        )}
      </section>
    </>
  );
}

export function MassHaulDrawing({ plot, haul, road }: { plot: Plot; haul: MassHaul; road: Road }): ReactNode {
  const { x, height } = plot;
  const ordinates = pointsCovering(haul.ordinates, { from: x.low, to: x.high });
  const low = ordinates.reduce((least, { volume }) => Math.min(least, volume), -LEAST_VOLUME);
  const high = ordinates.reduce((most, { volume }) => Math.max(most, volume), LEAST_VOLUME);
  const y = new Scale(low - 0.08 * (high - low), high + 0.12 * (high - low), height, 0);
  const curve = ordinates.map(({ s, volume }) => [s, volume] as const);
  const balance = y.toPixel(0);
  return (
    <>
      <ValueAxis x={x} y={y} unit="m³" omitsUnit />
      <Clipped plot={plot}>
        <polygon className={styles.ramps} points={pixelsOf(x, y, [[x.low, 0], ...curve, [x.high, 0]])} />
        <line className={styles.ground} x2={x.highPixel} y1={balance} y2={balance} />
        <polyline className={styles.road} points={pixelsOf(x, y, curve)} />
        {road.structures.map(({ kind, from, to }) => (
          <path key={from} className={styles[kind]} d={`M${x.toPixel(from)} 3H${x.toPixel(to)}`} />
        ))}
        {road.haul && <HaulArrows x={x} y={y} moves={road.haul.moves} ordinates={haul.ordinates} />}
        {(road.haul ? [] : haul.balancePoints).map((s) => (
          <circle key={s} className={styles.balance} cx={x.toPixel(s)} cy={balance} r={3} />
        ))}
      </Clipped>
    </>
  );
}

function Reading({ haul, length }: { haul: MassHaul; length: number }): ReactNode {
  const units = useUnits();
  const cursor = useEditorState((state) => cursorOn(state, length));
  const { s, volume } = nearestTo(haul.ordinates, cursor);
  return (
    <p className={styles.reading}>
      <b>{units.station(s)}</b>
      <span>
        Surplus so far <b>{units.signed(volume, 'm³')}</b>
      </span>
    </p>
  );
}
