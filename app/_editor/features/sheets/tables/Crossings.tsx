import { useEffect, useMemo, type ReactNode } from 'react';
import type { Zone } from '@/lib/land';
import { unbuiltCrossings, type Crossing, type Road, type StreamCrossing } from '@/lib/road';
import { remarksOn, structureAt } from '@/lib/scenario/schedules';
import { formatNumber, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { useLand } from '../../../parts/hooks';
import { RainfallField, selectLeastCatchment } from '../../../parts/water';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

/** Each stream that the road crosses. A click shows the place and its catchment. */
export function Crossings({ road, design }: { road: Road; design: { currency: string } }): ReactNode {
  const { charts, water } = useEditor();
  const land = useLand();
  const hydrology = useEditorState((state) => state.hydrology);
  const least = useEditorState(selectLeastCatchment);
  const shown = useEditorState((state) => state.shownCrossing);
  const crossings = useMemo(
    () =>
      road.crossings ??
      (hydrology && unbuiltCrossings(land, hydrology, { points: road.stations, road }, least)),
    [road, land, hydrology, least],
  );
  useEffect(() => () => water.showCatchment(undefined), [water, road]);

  function show(crossing: StreamCrossing): void {
    charts.pointAt(crossing.s);
    water.showCatchment(crossing === shown ? undefined : crossing);
  }

  return (
    <div className={styles.scroll} role="group" aria-label="Crossing schedule" tabIndex={0}>
      {!road.crossings && (
        <div className={styles.empty}>
          <RainfallField />
        </div>
      )}
      {crossings?.length ? (
        <CrossingTable
          crossings={crossings}
          zones={land.zones}
          currency={design.currency}
          shown={shown}
          onShow={show}
        />
      ) : (
        <p className={styles.note}>{crossings ? 'The road crosses no stream.' : 'Finding the streams…'}</p>
      )}
    </div>
  );
}

interface CrossingTableProps {
  crossings: readonly (StreamCrossing | Crossing)[];
  zones: readonly Zone[];
  currency: string;
  shown?: StreamCrossing;
  onShow?(crossing: StreamCrossing): void;
}

export function CrossingTable({ crossings, zones, currency, shown, onShow }: CrossingTableProps): ReactNode {
  const units = useUnits();
  const metres = (value: number | undefined, decimals = 2): string =>
    value === undefined ? '–' : units.number(value, 'm', decimals);
  const columns: [heading: string, cell: (crossing: StreamCrossing & Partial<Crossing>) => string][] = [
    [
      units.heading('Catchment', 'ha'),
      ({ catchment, isPartial }) => (isPartial ? '≥ ' : '') + units.number(catchment, 'ha'),
    ],
    [
      units.heading('Flood', 'm³/s'),
      ({ flow }) => (flow === undefined ? '–' : units.number(flow, 'm³/s', 1)),
    ],
    ['Structure', (crossing) => (crossing.kind ? structureAt(crossing as Crossing, units) : 'None')],
    [units.heading('Length', 'm'), ({ culvert, fordLength }) => metres(culvert?.length ?? fordLength, 1)],
    [units.heading('Over the bed', 'm'), ({ z, bed }) => metres(z - bed)],
    [units.heading('Cover', 'm'), ({ culvert }) => metres(culvert?.cover)],
    [units.heading('Freeboard', 'm'), ({ freeboard }) => metres(freeboard)],
    [`Price, ${currency}`, ({ cost }) => (cost ? formatNumber(cost) : '–')],
  ];
  return (
    <FittingTable
      label="Crossings"
      className={`${styles.comparison} ${styles.crossings}`}
      headings={['Station', ...columns.map(([heading]) => heading), 'Remarks']}
    >
      <tbody>
        {crossings.map((crossing, index) => {
          const station = units.station(crossing.s);
          const name = crossing.zone === undefined ? undefined : zones.at(crossing.zone)?.name;
          return (
            <tr key={index} aria-current={onShow && crossing === shown} onClick={() => onShow?.(crossing)}>
              <th scope="row">{onShow ? <button title="Show its catchment">{station}</button> : station}</th>
              {columns.map(([heading, cell]) => (
                <td key={heading} data-label={heading}>
                  {cell(crossing)}
                </td>
              ))}
              <td>{[name ?? [], ...remarksOn(crossing)].flat().join('. ')}</td>
            </tr>
          );
        })}
      </tbody>
    </FittingTable>
  );
}
