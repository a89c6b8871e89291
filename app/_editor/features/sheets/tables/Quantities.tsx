import type { ReactNode } from 'react';
import type { Road } from '@/lib/road';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { useUnits } from '../../../../_ui/use-units';
import { Facts } from '../../../parts/lists';
import { PriceTable } from './PriceTable';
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
        <p>
          A feasibility estimate. Geology, drainage and haul are not in it.
          {road.preference !== undefined && ' Nor is the pull of people, which only steers the search.'}
        </p>
      </div>
    </>
  );
}
