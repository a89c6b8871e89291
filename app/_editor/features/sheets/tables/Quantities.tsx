import type { ReactNode } from 'react';
import { billOf } from '@/lib/cost';
import type { TotalWorks } from '@/lib/road';
import { formatNumber, useUnits } from '../../../../_ui';
import { Facts } from '../../../parts/lists';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

interface PriceTableProps {
  works: TotalWorks;
  currency: string;
}

/** Of a road, or with `branchCount`, of a network. */
export function Quantities({
  works,
  currency,
  branchCount,
}: PriceTableProps & { branchCount?: number }): ReactNode {
  const units = useUnits();
  const { land } = works.quantities;
  const count = (kind: string): string =>
    String(works.structures.filter((built) => built.kind === kind).length);
  const summary = {
    ...(branchCount !== undefined && { Branches: String(branchCount) }),
    Length: units.length(works.length),
    [`Price ${units.symbol('per km')}`]: `${units.number((1000 * works.cost) / works.length, 'per km')} ${currency}`,
    'Land taken': units.amount(land / 10_000, 'ha', 2),
    Tunnels: count('tunnel'),
    Bridges: count('bridge'),
  };

  return (
    <div className={`${styles.split} ${styles.quantities}`}>
      <div className={styles.scroll} role="group" aria-label="Price by item" tabIndex={0}>
        <PriceTable works={works} currency={currency} />
      </div>
      <div className={styles.summary}>
        <Facts className="" facts={Object.entries(summary)} />
        <p className="note">
          A feasibility estimate. Geology, culverts and haul are not in it.
          {works.preference !== undefined && ' Nor is the pull of people, which only steers the search.'}
        </p>
      </div>
    </div>
  );
}

export function PriceTable({ works, currency }: PriceTableProps): ReactNode {
  const units = useUnits();
  const [rate, price] = [`Mean rate, ${currency}`, `Price, ${currency}`];
  return (
    <FittingTable headings={['Item', 'Quantity', rate, price, 'Share']}>
      <tbody>
        {billOf(works).map(({ key, label, unit, quantity, cost }) => {
          const share = works.cost > 0 ? (100 * cost) / works.cost : 0;
          const amount = units.toShown(quantity, unit);
          return (
            <tr key={key}>
              <th scope="row">{label}</th>
              <td data-label="Quantity">
                {amount > 0 && formatNumber(amount)} <small>{units.symbol(unit)}</small>
              </td>
              <td data-label={rate}>{amount > 0 && formatNumber(cost / amount, 2)}</td>
              <td data-label={price}>{formatNumber(cost)}</td>
              <td data-label="Share">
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
          <td data-label={price}>{formatNumber(works.cost)}</td>
          <td />
        </tr>
      </tfoot>
    </FittingTable>
  );
}
