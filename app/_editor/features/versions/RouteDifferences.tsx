import type { ReactNode } from 'react';
import type { Side } from '@/lib/editor/versions';
import { formatRoundPrice } from '../../../_ui/format';
import type { Units } from '../../../_ui/units';
import { useUnits } from '../../../_ui/use-units';
import styles from './versions.module.css';

/** Amounts are subtracted only where their units are the same. */
interface Amount {
  value: number;
  unit: string;
  format(value: number): string;
}

/** Each route's price and length on both sides, and the difference. */
export function RouteDifferences({ earlier, later }: { earlier: Side; later: Side }): ReactNode {
  const units = useUnits();
  const names = new Map(
    [...earlier.scenario.routes, ...later.scenario.routes].map(({ id, name }) => [id, name]),
  );
  return [...names].map(([id, name]) => {
    const [was, is] = [earlier, later].map((side) => amountsOf(side, id, units));
    const rows = (['Price', 'Length'] as const).filter((row) => was[row] ?? is[row]);
    if (rows.length === 0) return null;
    return (
      <table key={id} className={styles.differences}>
        <caption>{name}</caption>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              <td>{was[row]?.format(was[row].value) ?? '–'}</td>
              <td>{is[row]?.format(is[row].value) ?? '–'}</td>
              <td>{difference(was[row], is[row])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  });
}

function amountsOf(
  { scenario, results }: Side,
  routeId: string,
  units: Units,
): { Price?: Amount; Length?: Amount } {
  const result = results[routeId];
  if (result?.status !== 'ok') return {};
  const length = (value: number): Amount => ({ value, unit: 'm', format: (metres) => units.length(metres) });
  if (result.method === 'trace') return { Length: length(result.length) };
  const unit = scenario.routes.find(({ id }) => id === routeId)?.design?.currency ?? '';
  return {
    Price: { value: result.road.cost, unit, format: (value) => formatRoundPrice(value, unit) },
    Length: length(result.road.length),
  };
}

function difference(was?: Amount, is?: Amount): string {
  if (!was || was.unit !== is?.unit) return '';
  const change = is.value - was.value;
  return Math.abs(change) < 0.5 ? 'same' : `${change > 0 ? '+' : '−'}${is.format(Math.abs(change))}`;
}
