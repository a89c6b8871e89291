import type { ReactNode } from 'react';
import type { Move } from '@/lib/cost';
import { endsOf, HAUL_CLASS_LABELS } from '@/lib/scenario/schedules';
import { useUnits } from '../../../../_ui';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

interface HaulTableProps {
  moves: readonly Move[];
  /** The largest so many are listed. */
  most: number;
  /** The names of a network's branches. */
  branches?: readonly string[];
}

/** What goes where, in order of station. */
export function HaulTable({ moves, most, branches }: HaulTableProps): ReactNode {
  const units = useUnits();
  const largest = new Set(moves.toSorted((a, b) => b.volume - a.volume).slice(0, most));
  const rest = moves.filter((move) => !largest.has(move));
  const [volume, distance] = [units.heading('Volume', 'm³'), units.heading('Distance', 'm')];
  return (
    <FittingTable
      label="Moves of earth"
      className={`${styles.comparison} ${styles.moves}`}
      headings={['From', 'To', 'Haul', volume, distance]}
    >
      <tbody>
        {moves
          .filter((move) => largest.has(move))
          .map((move, index) => {
            const [from, to] = endsOf(move, (s) => units.station(s), branches);
            return (
              <tr key={index}>
                <th scope="row">{from}</th>
                <td data-label="To">{to}</td>
                <td data-label="Haul">{move.by ? HAUL_CLASS_LABELS[move.by] : '–'}</td>
                <td data-label={volume}>{units.number(move.volume, 'm³')}</td>
                <td data-label={distance}>{move.by ? units.number(move.distance, 'm') : '–'}</td>
              </tr>
            );
          })}
        {rest.length > 0 && (
          <tr>
            <th scope="row" colSpan={3}>
              {rest.length} smaller {rest.length === 1 ? 'move' : 'moves'}
            </th>
            <td data-label={volume}>
              {units.number(
                rest.reduce((sum, move) => sum + move.volume, 0),
                'm³',
              )}
            </td>
            <td />
          </tr>
        )}
      </tbody>
    </FittingTable>
  );
}
