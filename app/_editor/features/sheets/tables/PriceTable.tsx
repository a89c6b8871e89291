import type { ReactNode } from 'react';
import { billOf } from '@/lib/cost';
import type { Road } from '@/lib/road';
import { formatNumber } from '../../../../_ui/format';
import { useUnits } from '../../../../_ui/use-units';
import styles from './tables.module.css';

export function PriceTable({ road, currency }: { road: Road; currency: string }): ReactNode {
  const units = useUnits();
  return (
    <table className={styles.table}>
      <thead>
        <tr>
          <th>Item</th>
          <th>Quantity</th>
          <th>Mean rate, {currency}</th>
          <th>Price, {currency}</th>
          <th>Share</th>
        </tr>
      </thead>
      <tbody>
        {billOf(road).map(({ key, label, unit, quantity, cost }) => {
          const share = road.cost > 0 ? (100 * cost) / road.cost : 0;
          const amount = units.toShown(quantity, unit);
          return (
            <tr key={key}>
              <th scope="row">{label}</th>
              <td>
                {amount > 0 && formatNumber(amount)} <small>{units.symbol(unit)}</small>
              </td>
              <td>{amount > 0 && formatNumber(cost / amount, 2)}</td>
              <td>{formatNumber(cost)}</td>
              <td>
                <span className={styles.share}>
                  <i style={{ width: `${share}%` }} />
                </span>
                <span className={styles.percent}>{formatNumber(share)} %</span>
              </td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={3}>
            Total
          </th>
          <td>{formatNumber(road.cost)}</td>
          <td />
        </tr>
      </tfoot>
    </table>
  );
}
