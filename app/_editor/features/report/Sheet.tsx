import type { PropsWithChildren, ReactNode } from 'react';
import { standardName } from '@/lib/road';
import { formatNumber, formatRoundPrice, useUnits } from '../../../_ui';
import { rangeInWords } from '../../parts/estimate';
import { servedWithinOf } from '../../parts/figures';
import { Facts } from '../../parts/lists';
import { figureColumns } from '../sheets/tables/figure-columns';
import { PlanMap } from './PlanMap';
import styles from './report.module.css';
import { breaksRules, sitesReached, verdictOn, type NamedLine, type Subject } from './subject';

/** CSS pixels between the margins of A4 in landscape. Printed at full size, 96 of them are an inch. */
export const SHEET_WIDTH = 1016;

type SheetProps = PropsWithChildren<{
  subject: Subject;
  title: string;
  /** It is about all the options, and not the subject's chosen one. */
  isOfAll?: boolean;
}>;

/** Begins a page, whose head says what it belongs to should it come loose. */
export function Sheet({ subject, title, isOfAll, children }: SheetProps): ReactNode {
  const units = useUnits();
  const { scenario, chosen, date } = subject;
  const { documentNumber, revision } = scenario;
  const about = [
    scenario.name,
    !isOfAll && `Option ${chosen.letter}`,
    documentNumber,
    revision && `Rev. ${revision}`,
    units.date(date),
  ];
  return (
    <section className={styles.sheet} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <p className="muted truncate">{about.filter(Boolean).join(' · ')}</p>
      </header>
      {children}
    </section>
  );
}

/** A sheet's title, which in a network's report names the branch. */
export function titleFor({ chosen }: Subject, line: NamedLine, title: string): string {
  return chosen.network ? `${line.name}: ${title[0].toLowerCase()}${title.slice(1)}` : title;
}

/** An option's first page: what is proposed, what it costs, and where it runs. */
export function PlanSheet({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { scenario, chosen, frame, land } = subject;
  const { estimate, warnings, isExisting } = chosen;
  const currency = chosen.rules.design?.currency ?? '';
  const { figures, rules, network } = chosen;
  const facts = figureColumns(land, units).flatMap(({ label, figure, format }) => {
    const value = figures[figure];
    const within = figure === 'served' ? ` within ${units.length(servedWithinOf(scenario))}` : '';
    return value === undefined || figure === 'price'
      ? []
      : [[units.words(label) + within, format(value, '')] as const];
  });
  return (
    <Sheet subject={subject} title={`Option ${chosen.letter}: ${chosen.name}`}>
      <div className={styles.overview}>
        <PlanMap subject={subject} />
        <div>
          {rules.design && figures.price !== undefined && (
            <p className={`muted ${styles.price}`}>
              {isExisting ? 'To build it new' : 'Cost of the works'}{' '}
              <b>{formatRoundPrice(figures.price, rules.design.currency)}</b>
            </p>
          )}
          <p className={breaksRules(chosen) ? styles.broken : undefined}>
            {rules.design
              ? `${verdictOn(chosen)}. Its standard is “${standardName(rules.design.standard, scenario.standards)}”.`
              : 'A trace: a path over the ground, with no curves, earthworks or price.'}
          </p>
          {warnings.map(({ message }) => (
            <p key={message} className={styles.broken}>
              {units.sentence(message)}
            </p>
          ))}
          <Facts
            className={styles.facts}
            facts={[
              estimate && ['P10 to P90', rangeInWords(estimate, currency)],
              !!estimate?.additions.length && ['Total estimate', formatRoundPrice(estimate.total, currency)],
              estimate && ['Carbon of the works', `${formatNumber(estimate.carbon / 1000)} t CO₂e`],
              network && ['Sites joined', sitesReached(network)],
              network && ['Branches', String(chosen.lines.length)],
              ...facts,
            ]}
          />
          <p className={styles.small}>
            Coordinates are {units.words('metres')} {frame.crs ? `in ${frame.crs.name}` : 'on a local grid'}.
            The terrain has a height every {units.cell(land.field.spacing)}.
          </p>
        </div>
      </div>
    </Sheet>
  );
}
