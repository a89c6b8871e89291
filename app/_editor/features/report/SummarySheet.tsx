import type { ReactNode } from 'react';
import { standardName } from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import { TITLE_BLOCK_FIELDS } from '@/lib/scenario/records/title-block';
import { formatNumber, formatRoundPrice, useUnits } from '../../../_ui';
import { breakEvensInWords } from '../../parts/appraisal';
import { rangeInWords } from '../../parts/estimate';
import { Facts, TableHead, type Fact } from '../../parts/lists';
import tables from '../sheets/tables/tables.module.css';
import styles from './report.module.css';
import { appraisedOptions, breaksRules, verdictOn, type Subject } from './subject';

/** The first page: whose report it is, what the team recommends, and the options in brief. */
export function SummarySheet({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { scenario, chosen, options, assessment, date, frame } = subject;
  const standards = new Set(
    options.flatMap(({ rules: { design } }) =>
      design ? standardName(design.standard, scenario.standards) : [],
    ),
  );
  const titleBlock: Fact[] = [
    ...keysOf(TITLE_BLOCK_FIELDS).map((key): Fact => [TITLE_BLOCK_FIELDS[key].label, scenario[key] ?? '–']),
    ['Date', units.date(date)],
    ['Coordinates', frame.crs?.name ?? 'A local grid'],
    ['Standard', [...standards].join('; ') || 'None'],
  ];
  const appraisalHeadings = assessment ? ['Net present value', 'Benefit-cost ratio', 'Chance of best'] : [];
  return (
    <section className={`${styles.sheet} ${styles.summary}`} aria-label="Summary">
      <header>
        <h1>{scenario.name}</h1>
        <p className="muted">{chosen.network ? 'Network' : 'Route'} feasibility report</p>
      </header>
      <div className={styles.columns}>
        {scenario.recommendation && (
          <div>
            <h3>The team’s recommendation</h3>
            <p className={styles.credit}>{scenario.recommendation}</p>
          </div>
        )}
        <Findings subject={subject} />
      </div>
      <table className={`${tables.table} ${styles.options}`} aria-label="The options in brief">
        <TableHead
          headings={['Option', 'Length', 'Tunnels', 'Works', 'P10 to P90', ...appraisalHeadings, 'Standard']}
        />
        <tbody>
          {options.map((option) => {
            const { letter, name, figures, estimate, isExisting, appraised } = option;
            const currency = option.rules.design?.currency ?? '';
            const figured = appraised === undefined ? undefined : assessment?.options[appraised];
            const isBase = appraised === assessment?.base;
            const cells = [
              units.length(figures.length),
              figures.tunnel > 0 && units.length(figures.tunnel),
              estimate && !isExisting && formatRoundPrice(estimate.works, currency),
              estimate && !isExisting && rangeInWords(estimate, currency),
              figured && (isBase ? 'base' : formatRoundPrice(figured.netPresentValue, currency)),
              figured?.benefitCostRatio !== undefined && formatNumber(figured.benefitCostRatio, 2),
              figured && units.amount(100 * figured.chance, '%'),
            ];
            return (
              <tr key={letter}>
                <th scope="row">
                  <b>{letter}</b> {name}
                </th>
                {cells.slice(0, 4 + appraisalHeadings.length).map((cell, column) => (
                  <td key={column}>{cell || '–'}</td>
                ))}
                <td className={breaksRules(option) ? styles.broken : undefined}>{verdictOn(option)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <Facts className={styles.titleBlock} facts={titleBlock} />
    </section>
  );
}

function Findings({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { assessment } = subject;
  const names = appraisedOptions(subject).map(({ letter }) => `Option ${letter}`);
  if (!assessment || names.length < 2) return null;
  const { given, best, options, reigns, variables } = assessment;
  return (
    <div>
      <h3>What the figures say</h3>
      <p>
        At {formatNumber(given.traffic)} vehicles a day, option {appraisedOptions(subject)[best].letter} has
        the least whole-life cost. It is the best in {units.amount(100 * options[best].chance, '%')} of the
        futures that were tried.
      </p>
      <p>{breakEvensInWords(reigns, variables[0], names, units).join(' ')}</p>
    </div>
  );
}
