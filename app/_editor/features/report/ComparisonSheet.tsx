import type { ReactNode } from 'react';
import { ratesIn } from '@/lib/solve/compare';
import { useUnits } from '../../../_ui';
import { ratesInWords } from '../../parts/appraisal';
import { servedWithinOf } from '../../parts/figures';
import { figureCells, figureColumns, networkColumns } from '../sheets/tables/figure-columns';
import { FittingTable } from '../sheets/tables/FittingTable';
import styles from './report.module.css';
import { Sheet } from './Sheet';
import { breaksRules, sitesReached, verdictOn, type Subject } from './subject';
import { Basis, LandOfOptions } from './WorksSheets';

export function ComparisonSheet({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { options, chosen, unfinished, land, scenario, comparison } = subject;
  const columns = (chosen.network ? networkColumns : figureColumns)(land, units);
  const rates = new Set(
    options.flatMap(({ rules: { design } }) =>
      design ? JSON.stringify([ratesIn(design.prices), design.currency]) : [],
    ),
  );
  const siteLists = new Set(
    options.map(({ network }) => network?.sites.flatMap(({ site, fault }) => (fault ? [] : site.id)).join()),
  );
  return (
    <Sheet subject={subject} title="Comparison of options" isOfAll>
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
            <tr key={option.letter}>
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
        {!chosen.network && units.words('Driving time is for a loaded lorry, from start to goal.')}
        {options.some(({ isExisting }) => isExisting) && ' Today’s road is priced as if it were built new.'}
        {comparison && ` ${ratesInWords(comparison)}`}
        {siteLists.size > 1 && ' The options do not all join the same sites.'}
        {land.towns &&
          ` People are served within ${units.length(servedWithinOf(scenario))} of a road or a bridge.`}
        {rates.size > 1 && ' Some options have other rates, so their prices are not like for like.'}
        {unfinished.length > 0 && ` Left out, with no finished road: ${unfinished.join(', ')}.`}
      </p>
      <LandOfOptions subject={subject} />
      <Basis subject={subject} />
    </Sheet>
  );
}
