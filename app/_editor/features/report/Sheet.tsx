import type { PropsWithChildren, ReactNode } from 'react';
import { formatRoundPrice, useUnits } from '../../../_ui';
import { servedWithinOf } from '../../parts/hooks';
import { Facts } from '../../parts/lists';
import { figureColumns } from '../sheets/tables/figure-columns';
import { PlanMap } from './PlanMap';
import styles from './report.module.css';
import { verdictOn, type Subject } from './subject';

/** CSS pixels between the margins of A4 in landscape. Printed at full size, 96 of them are an inch. */
export const SHEET_WIDTH = 1016;

type SheetProps = PropsWithChildren<{ subject: Subject; title: string }>;

/** Begins a page. */
export function Sheet({ subject, title, children }: SheetProps): ReactNode {
  return (
    <section className={styles.sheet} aria-label={title}>
      <header>
        <h2>{title}</h2>
        <p className="muted truncate">
          {subject.scenario.name} · {subject.chosen.name} · {subject.date}
        </p>
      </header>
      {children}
    </section>
  );
}

/** The first page: what is proposed, what it costs, and where it runs. */
export function PlanSheet({ subject }: { subject: Subject }): ReactNode {
  const units = useUnits();
  const { scenario, chosen, date, frame, land } = subject;
  const { figures, road, route } = chosen;
  const facts = figureColumns(land, units).flatMap(({ label, figure, format }) => {
    const value = figures[figure];
    const within = figure === 'served' ? ` within ${units.length(servedWithinOf(scenario))}` : '';
    return value === undefined || figure === 'price' ? [] : [[label + within, format(value, '')] as const];
  });
  return (
    <section className={styles.sheet} aria-label="Plan">
      <header>
        <h1>{scenario.name}</h1>
        <p className="muted truncate">Route feasibility report · {date}</p>
      </header>
      <div className={styles.overview}>
        <PlanMap subject={subject} />
        <div>
          <h2>
            Option {chosen.letter}: {chosen.name}
          </h2>
          {road && route.design && (
            <p className={`muted ${styles.price}`}>
              Estimated price <b>{formatRoundPrice(road.cost, route.design.currency)}</b>
            </p>
          )}
          <p className={road?.breaches.length ? styles.broken : undefined}>
            {road
              ? `${verdictOn(chosen)} of its standard.`
              : 'A trace: a path over the ground, with no curves, earthworks or price.'}
          </p>
          <Facts className={styles.facts} facts={facts} />
          <p className={styles.small}>
            Coordinates are metres {frame.crs ? `in ${frame.crs.name}` : 'on a local grid'}. The terrain has a
            height every {units.cell(land.field.spacing)}.
          </p>
        </div>
      </div>
    </section>
  );
}
