import type { ReactNode } from 'react';
import { billOf } from '@/lib/cost';
import type { Road } from '@/lib/road';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { formatNumber, useUnits } from '../../../../_ui';
import { Facts, TableHead } from '../../../parts/lists';
import styles from './tables.module.css';

export function Quantities({ road, route }: { road: Road; route: DesignRoute }): ReactNode {
  const units = useUnits();
  const { land } = road.quantities;
  const { currency } = route.design;
  const count = (kind: string): string =>
    String(road.structures.filter((built) => built.kind === kind).length);
  const summary = {
    Length: units.length(road.length),
    [`Price ${units.symbol('per km')}`]: `${units.number((1000 * road.cost) / road.length, 'per km')} ${currency}`,
    'Land taken': units.amount(land / 10_000, 'ha', 2),
    Tunnels: count('tunnel'),
    Bridges: count('bridge'),
  };

  return (
    <>
      <div className={styles.scroll} role="group" aria-label="Price by item" tabIndex={0}>
        <PriceTable road={road} currency={currency} />
      </div>
      <div className={styles.summary}>
        <Facts className="" facts={Object.entries(summary)} />
        <p className="note">
          A feasibility estimate. Geology, drainage and haul are not in it.
          {road.preference !== undefined && ' Nor is the pull of people, which only steers the search.'}
        </p>
      </div>
    </>
  );
}

export function PriceTable({ road, currency }: { road: Road; currency: string }): ReactNode {
  const units = useUnits();
  return (
    <table className={styles.table}>
      <TableHead headings={['Item', 'Quantity', `Mean rate, ${currency}`, `Price, ${currency}`, 'Share']} />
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
