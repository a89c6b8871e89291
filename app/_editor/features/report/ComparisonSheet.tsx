import type { ReactNode } from 'react';
import { useUnits } from '../../../_ui';
import { servedWithinOf } from '../../parts/figures';
import { figureCells, figureColumns, networkColumns } from '../sheets/tables/figure-columns';
import { FittingTable } from '../sheets/tables/FittingTable';
import styles from './report.module.css';
import { Sheet } from './Sheet';
import { breaksRules, sitesReached, verdictOn, type Option, type Subject } from './subject';
import { Basis, LandOfOptions } from './WorksSheets';

export function ComparisonSheet({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { options, chosen, unfinished, land, scenario } = subject;
  const columns = (chosen.network ? networkColumns : figureColumns)(land, units);
  const designs = options.flatMap(({ rules }) => rules.design ?? []);
  const terms = new Set(
    designs.map(({ standard, prices, currency }) =>
      JSON.stringify([{ ...standard, spirals: false }, { ...prices, peopleWeight: undefined }, currency]),
    ),
  );
  const siteLists = new Set(
    options.map(({ network }) => network?.sites.flatMap(({ site, fault }) => (fault ? [] : site.id)).join()),
  );
  return (
    <Sheet subject={subject} title="Comparison of options">
      <FittingTable
        label="Options"
        className={styles.options}
        headings={[
          'Option',
          ...(chosen.network ? ['Sites'] : []),
          ...columns.map(({ label }) => label),
          'Standard',
        ]}
      >
        <tbody>
          {options.map((option) => (
            <tr key={option.letter} data-chosen={option === chosen}>
              <th scope="row">
                <b>{option.letter}</b> {option.name}
              </th>
              {option.network && <td data-label="Sites">{sitesReached(option.network)}</td>}
              {figureCells(columns, option.figures, option.rules)}
              <td className={breaksRules(option) ? styles.broken : undefined}>{verdictOn(option)}</td>
            </tr>
          ))}
        </tbody>
      </FittingTable>
      <p className={styles.small}>
        This report describes option {chosen.letter}.
        {!chosen.network && ' Driving time is for a loaded lorry, from start to goal.'}
        {siteLists.size > 1 && ' The options do not all join the same sites.'}
        {land.towns &&
          ` People are served within ${units.length(servedWithinOf(scenario))} of a road or a bridge.`}
        {terms.size > 1 && ' The options differ in standard or rates, so their prices are not like for like.'}
        {unfinished.length > 0 && ` Left out, with no finished road: ${unfinished.join(', ')}.`}
      </p>
      <PriceBars options={options} chosen={chosen} />
      <LandOfOptions subject={subject} />
      <Basis subject={subject} />
    </Sheet>
  );
}

/** Of the options that are priced in the chosen one's currency. */
function PriceBars({ options, chosen }: Pick<Subject, 'options' | 'chosen'>): ReactNode {
  const priceOf = ({ figures }: Option): number => figures.price ?? 0;
  const priced = options.filter((option) => option.rules.design?.currency === chosen.rules.design?.currency);
  if (priced.length < 2 || priceOf(chosen) === 0) return null;
  const highest = Math.max(...priced.map(priceOf));
  return (
    <>
      <h3>Works, as a share of option {chosen.letter}’s</h3>
      <ul className={styles.bars}>
        {priced.map((option) => (
          <li key={option.letter} className="inline" data-chosen={option === chosen}>
            <b>{option.letter}</b>
            <i style={{ width: `${(70 * priceOf(option)) / highest}%` }} />
            {Math.round((100 * priceOf(option)) / priceOf(chosen))} %
          </li>
        ))}
      </ul>
    </>
  );
}
