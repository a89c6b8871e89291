import type { ReactNode } from 'react';
import type { Estimate } from '@/lib/cost';
import { inspectedLines, inspectedNetwork } from '@/lib/editor/inspected';
import { roadsOf, totalWorks, usualTerrainError } from '@/lib/road';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { TERRAIN_ERROR } from '@/lib/scenario/records/head';
import { HECTARE } from '@/lib/terrain/water/stream-network';
import { formatNumber, formatPrice, formatRoundPrice, NumberField, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { ScenarioFields } from '../../../parts/editing';
import { rangeInWords, useEstimate } from '../../../parts/estimate';
import { Facts } from '../../../parts/lists';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

interface PriceTableProps {
  estimate: Estimate;
  currency: string;
}

/** The estimate of the inspected road, or of the whole network. */
export function Quantities({ design }: { design: DesignSettings }): ReactNode {
  const units = useUnits();
  const lines = useEditorState(inspectedLines);
  const isNetwork = useEditorState((state) => inspectedNetwork(state) !== undefined);
  const estimate = useEstimate(lines, design);
  const works = totalWorks(roadsOf(lines));
  if (!estimate || !works) return null;
  const { currency } = design;
  const count = (kind: string): string =>
    String(works.structures.filter((built) => built.kind === kind).length);
  return (
    <div className={`${styles.split} ${styles.quantities}`}>
      <div className={styles.scroll} role="group" aria-label="Price by item" tabIndex={0}>
        <PriceTable estimate={estimate} currency={currency} />
      </div>
      <div className={styles.summary} role="group" aria-label="Summary" tabIndex={0}>
        <Facts
          className=""
          facts={[
            ['Works, P10 to P90', rangeInWords(estimate, currency)],
            [
              `Works ${units.symbol('per km')}`,
              formatPrice(units.toShown((1000 * estimate.works) / works.length, 'per km'), currency),
            ],
            ['Carbon', `${formatNumber(estimate.carbon / 1000)} t CO₂e`],
            ['Price date', estimate.date ?? 'none'],
            isNetwork && ['Branches', String(lines.length)],
            ['Length', units.length(works.length)],
            ['Land taken', units.amount(works.quantities.land / HECTARE, 'ha', 2)],
            ['Tunnels', count('tunnel')],
            ['Bridges', count('bridge')],
          ]}
        />
        <p className="note">
          <Weights estimate={estimate} currency={currency} />
          {works.preference !== undefined && ' The pull of people only steers the search.'}
          {!design.priceBook && ' A price book adds a date, add-ons and contingency: see Prices.'}
        </p>
        <TerrainErrorField />
      </div>
    </div>
  );
}

/** What the search weighed beside the works. */
export function Weights({ estimate: { weights }, currency }: PriceTableProps): ReactNode {
  if (weights.length === 0) return null;
  const listed = weights.map(
    ({ label, cost }) => `${label.toLowerCase()} ${formatRoundPrice(cost, currency)}`,
  );
  return `The search also weighed ${listed.join(' and ')}, which no contractor is paid.`;
}

function TerrainErrorField(): ReactNode {
  const { doc, landscape } = useEditor();
  const error = useEditorState((state) => state.scenario.terrainError);
  return (
    <ScenarioFields>
      <NumberField
        isCompact
        spec={TERRAIN_ERROR}
        value={error}
        onChange={(terrainError) => changeScenario(doc, { terrainError })}
        empty={{
          label: usualTerrainError(landscape.field),
          onClear: () => changeScenario(doc, { terrainError: undefined }),
        }}
      />
    </ScenarioFields>
  );
}

export function PriceTable({ estimate, currency }: PriceTableProps): ReactNode {
  const units = useUnits();
  const { lines, works, additions, total } = estimate;
  const [rate, price, carbon] = [`Mean rate, ${currency}`, `Price, ${currency}`, 't CO₂e'];
  const sumRow = (label: string, cost: number, emitted?: number): ReactNode => (
    <tr key={label}>
      <th scope="row" colSpan={3}>
        {label}
      </th>
      <td data-label={price}>{formatNumber(cost)}</td>
      <td />
      <td data-label={emitted === undefined ? undefined : carbon}>
        {emitted !== undefined && formatNumber(emitted / 1000)}
      </td>
    </tr>
  );
  const worksRow = sumRow('Cost of the works', works, estimate.carbon);
  return (
    <FittingTable className={styles.bill} headings={['Item', 'Quantity', rate, price, 'Share', carbon]}>
      <tbody>
        {lines.map(({ label, unit, quantity, cost, carbon: emitted }) => {
          const share = works > 0 ? (100 * cost) / works : 0;
          const amount = units.toShown(quantity, unit);
          return (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td data-label="Quantity">
                {amount > 0 && formatNumber(amount, amount < 10 && unit ? 1 : 0)}{' '}
                <small>{units.symbol(unit)}</small>
              </td>
              <td data-label={rate}>{amount > 0 && formatNumber(cost / amount, 2)}</td>
              <td data-label={price}>{formatNumber(cost)}</td>
              <td data-label="Share">
                <span className={styles.share}>
                  <i style={{ width: `${share}%` }} />
                </span>
                <span className={styles.percent}>{units.amount(share, '%')}</span>
              </td>
              <td data-label={carbon}>{formatNumber(emitted / 1000)}</td>
            </tr>
          );
        })}
      </tbody>
      {additions.length > 0 && (
        <tbody className={styles.additions}>
          {worksRow}
          {additions.map(({ name, percent, cost }) =>
            sumRow(`${name}, ${units.settingText(percent, '%')}`, cost),
          )}
        </tbody>
      )}
      <tfoot>{additions.length > 0 ? sumRow('Total estimate', total) : worksRow}</tfoot>
    </FittingTable>
  );
}
