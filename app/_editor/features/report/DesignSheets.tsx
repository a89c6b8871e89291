import type { ReactNode } from 'react';
import { roadsOf, completeStandard, totalWorks, type Road } from '@/lib/road';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { sectionFacts } from '@/lib/scenario/standard-facts';
import { HECTARE } from '@/lib/terrain/water/stream-network';
import { useUnits } from '../../../_ui';
import { Facts, TableHead } from '../../parts/lists';
import { TemplatePicture } from '../rules/TemplatePicture';
import { ELEMENT_LISTS, elementTable, type ElementList } from '../sheets/tables/element-rows';
import { PriceTable, Weights } from '../sheets/tables/Quantities';
import tables from '../sheets/tables/tables.module.css';
import { MassHaulFigure } from './MassHaulFigure';
import styles from './report.module.css';
import { Sheet, titleFor } from './Sheet';
import type { NamedLine, Subject } from './subject';

export function EstimateSheet({ subject, design }: { subject: Subject; design: DesignSettings }): ReactNode {
  const units = useUnits();
  const { lines, network } = subject.chosen;
  const roads = roadsOf(lines);
  const [works, { estimate }] = [totalWorks(roads), subject];
  if (!works || !estimate) return null;
  const { currency } = design;
  const noun = network ? 'network' : 'road';
  return (
    <Sheet subject={subject} title="Quantities and cross-section">
      <div className={styles.overview}>
        <div>
          <h3>Quantities and price</h3>
          <PriceTable estimate={estimate} currency={currency} />
          <p>
            The works cost {units.number((1000 * estimate.works) / works.length, 'per km')} {currency}{' '}
            {units.symbol('per km')}
            {estimate.date && `, at prices of ${estimate.date}`}, and the {noun} takes{' '}
            {units.amount(works.quantities.land / HECTARE, 'ha', 2)} of land.{' '}
            <Weights estimate={estimate} currency={currency} />
          </p>
          {!network && !roads[0].haul?.moves.length && <MassHaulFigure road={roads[0]} />}
          {lines.map(
            ({ name, road }, index) =>
              !!road?.structures.length && (
                <ElementTable
                  key={index}
                  title={network ? `Structures on ${name}` : 'Structures'}
                  list={ELEMENT_LISTS.Structures}
                  road={road}
                />
              ),
          )}
        </div>
        <div>
          <h3>Typical cross-section</h3>
          <TemplatePicture standard={completeStandard(design.standard)} />
          <Facts className={styles.facts} facts={sectionFacts(design.standard, units)} />
          <p className={styles.small}>Slopes are across to up.</p>
        </div>
      </div>
    </Sheet>
  );
}

export function ElementsSheet({ subject, line }: { subject: Subject; line: NamedLine }): ReactNode {
  const { road } = line;
  if (!road) return null;
  return (
    <Sheet subject={subject} title={titleFor(subject, line, 'Elements')}>
      <ElementTable title="Plan" list={ELEMENT_LISTS.Plan} road={road} />
      <ElementTable title="Profile" list={ELEMENT_LISTS.Profile} road={road} />
    </Sheet>
  );
}

function ElementTable({ title, list, road }: { title: string; list: ElementList; road: Road }): ReactNode {
  const { headings, rows } = elementTable(list, road, useUnits());
  return (
    <>
      <h3>{title}</h3>
      <table className={tables.table} aria-label={title}>
        <TableHead headings={headings} />
        <tbody>
          {rows.map(({ name, cells }, index) => (
            <tr key={index}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
