import type { ReactNode } from 'react';
import { worksCost } from '@/lib/cost';
import { shownCost, type Road } from '@/lib/road';
import type { Branch } from '@/lib/solvers';
import { roadOf } from '@/lib/editor/shown-line';
import { solvedIn, unfinishedIn, type Side } from '@/lib/editor/versions';
import { listInWords } from '@/lib/input-error';
import { formatRoundPrice, useUnits, type Units } from '../../../_ui';
import styles from './versions.module.css';

/** Amounts are subtracted only where their units are the same. */
interface Amount {
  value: number;
  unit: string;
  format(value: number): string;
}

type Amounts = Partial<Record<'Price' | 'Length', Amount>>;

/** The price and length of each route and network on both sides, and the difference. */
export function RoadDifferences({ earlier, later }: { earlier: Side; later: Side }): ReactNode {
  const units = useUnits();
  const names = new Map(
    [...solvedIn(earlier.scenario), ...solvedIn(later.scenario)].map(({ id, name }) => [id, name]),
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

function amountsOf({ scenario, results }: Side, id: string, units: Units): Amounts {
  const result = results[id];
  const isWhole = result?.method === 'network' || (result?.method === 'trace' && result.status === 'ok');
  const found = isWhole ? result : roadOf(result);
  if (!found) return {};
  const unit = solvedIn(scenario).find((each) => each.id === id)?.design?.currency;
  return {
    Price:
      unit === undefined
        ? undefined
        : { value: priceOf(found), unit, format: (value) => formatRoundPrice(value, unit) },
    Length: { value: found.length, unit: 'm', format: (metres) => units.length(metres) },
  };
}

function priceOf(found: Road | { cost: number; branches?: Branch[] }): number {
  if ('quantities' in found) return worksCost(found);
  return found.branches?.reduce((sum, branch) => sum + shownCost(branch), 0) ?? found.cost;
}

function difference(was?: Amount, is?: Amount): string {
  if (!was || was.unit !== is?.unit) return '';
  const change = is.value - was.value;
  return Math.abs(change) < 0.5 ? 'same' : `${change > 0 ? '+' : '−'}${is.format(Math.abs(change))}`;
}

/** Says why a side has no figures for some of its routes or networks. */
export function Unfinished({ side, name }: { side: Side; name: string }): ReactNode {
  const names = unfinishedIn(side).map((each) => `“${each.name}”`);
  if (names.length === 0) return null;
  return (
    <p className="note">
      {side.isVersion
        ? `${name} was saved before the search had ended for ${listInWords(names)}. Preview it to search again.`
        : `The search has not ended for ${listInWords(names)}.`}
    </p>
  );
}
