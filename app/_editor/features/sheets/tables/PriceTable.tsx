import type { ReactNode } from 'react';
import { COST_ITEMS, type CostItem } from '@/lib/cost';
import type { Road } from '@/lib/road';
import type { Unit } from '@/lib/scenario/units';
import { formatNumber } from '../../../../_ui/format';
import { useUnits } from '../../../../_ui/use-units';
import styles from './tables.module.css';

const ITEMS: Record<CostItem | 'buildings', { label: string; unit?: Unit }> = {
  pavement: { label: 'Pavement', unit: 'm²' },
  length: { label: "Users' time and upkeep", unit: 'm' },
  turning: { label: 'Turning', unit: '°' },
  cut: { label: 'Cut', unit: 'm³' },
  fill: { label: 'Fill', unit: 'm³' },
  wall: { label: 'Retaining walls', unit: 'm²' },
  tunnel: { label: 'Tunnels', unit: 'm' },
  bridge: { label: 'Bridges', unit: 'm' },
  zones: { label: 'Cost zones' },
  buildings: { label: 'Buildings demolished' },
};

export function PriceTable({ road, currency }: { road: Road; currency: string }): ReactNode {
  const units = useUnits();
  const costs = { buildings: 0, ...road.quantities.costs };
  const amounts = { buildings: 0, ...road.quantities, length: road.length, zones: 0 };
  const items = [...COST_ITEMS, 'buildings' as const].filter(
    (item) => costs[item] > 0 || (item !== 'length' && amounts[item] > 0),
  );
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
        {items.map((item) => {
          const share = road.cost > 0 ? (100 * costs[item]) / road.cost : 0;
          const { label, unit } = ITEMS[item];
          const amount = units.toShown(amounts[item], unit);
          return (
            <tr key={item}>
              <th scope="row">{label}</th>
              <td>
                {amount > 0 && formatNumber(amount)} <small>{units.symbol(unit)}</small>
              </td>
              <td>{amount > 0 && formatNumber(costs[item] / amount, 2)}</td>
              <td>{formatNumber(costs[item])}</td>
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
