import type { ReactNode } from 'react';
import { roadsOf, totalWorks, type Road } from '@/lib/road';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { HECTARE } from '@/lib/terrain/water/stream-network';
import { formatPrice, useUnits } from '../../../_ui';
import { TableHead } from '../../parts/lists';
import { ELEMENT_LISTS, elementTable, type ElementList } from '../sheets/tables/element-rows';
import { PriceTable, Weights } from '../sheets/tables/Quantities';
import tables from '../sheets/tables/tables.module.css';
import { MassHaulFigure } from './MassHaulFigure';
import { Sheet, titleFor } from './Sheet';
import type { NamedLine, Subject } from './subject';

export function EstimateSheet({ subject, design }: { subject: Subject; design: DesignSettings }): ReactNode {
  const units = useUnits();
  const { lines, network } = subject.chosen;
  const roads = roadsOf(lines);
  const [works, { estimate }] = [totalWorks(roads), subject.chosen];
  if (!works || !estimate) return null;
  const { currency } = design;
  const noun = network ? 'network' : 'road';
  return (
    <Sheet
      subject={subject}
      title={
        subject.chosen.isExisting ? 'Quantities and price, as if it were built new' : 'Quantities and price'
      }
    >
      <PriceTable estimate={estimate} currency={currency} />
      <p>
        The works cost{' '}
        {formatPrice(units.toShown((1000 * estimate.works) / works.length, 'per km'), currency)}{' '}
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
