import type { ReactNode } from 'react';
import {
  completeStandard,
  hairpinRadiusOf,
  massHaul,
  spiralLengthOf,
  totalWorks,
  type Road,
  type WrittenStandard,
} from '@/lib/road';
import { keysOf } from '@/lib/scenario/number-spec';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { HAIRPIN_NUMBERS, SPEED_LIMIT_NUMBERS, STANDARD_NUMBERS } from '@/lib/scenario/records/standard';
import { useUnits, withUnitsBound, type Units } from '../../../_ui';
import { Facts, TableHead } from '../../parts/lists';
import { MassHaulDrawing } from '../sheets/charts/MassHaulChart';
import { Scale } from '../sheets/charts/scale';
import { StationAxis } from '../sheets/charts/StationChart';
import { ELEMENT_LISTS, elementTable, type ElementList } from '../sheets/tables/element-rows';
import { PriceTable } from '../sheets/tables/Quantities';
import tables from '../sheets/tables/tables.module.css';
import styles from './report.module.css';
import { Sheet, titleFor } from './Sheet';
import type { NamedLine, Subject } from './subject';

/** Pixels. */
const HAUL = { width: 780, height: 170, left: 64, right: 20, bottom: 18 };

export function EstimateSheet({ subject, design }: { subject: Subject; design: DesignSettings }): ReactNode {
  const units = useUnits();
  const { lines, network } = subject.chosen;
  const roads = lines.flatMap(({ road }) => road ?? []);
  const works = totalWorks(roads);
  if (!works) return null;
  const { cut, fill, land } = works.quantities;
  const noun = network ? 'network' : 'road';
  const breaches = roads.flatMap((road) => road.breaches);
  return (
    <Sheet subject={subject} title="Quantities and standard">
      <div className={styles.overview}>
        <div>
          <h3>Quantities and price</h3>
          <PriceTable works={works} currency={design.currency} />
          <p>
            The price is {units.number((1000 * works.cost) / works.length, 'per km')} {design.currency}{' '}
            {units.symbol('per km')}, and the {noun} takes {units.amount(land / 10_000, 'ha', 2)} of land.{' '}
            {units.amount(Math.abs(cut - fill), 'm³')} of earth is{' '}
            {cut < fill ? 'to be brought in' : 'left over'}.
          </p>
          {!network && <MassHaulFigure road={roads[0]} />}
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
          <h3>Check against the standard</h3>
          {breaches.length === 0 && <p>The {noun} keeps every rule along its whole length.</p>}
          <ul className={styles.breaches}>
            {breaches.map(({ from, to, message }, index) => (
              <li key={index}>
                <b>
                  {units.station(from)} to {units.station(to)}
                </b>
                {withUnitsBound(units.sentence(message))}
              </li>
            ))}
          </ul>
        </div>
        <div>
          <h3>Standard</h3>
          <Facts className={styles.facts} facts={rulesOf(design.standard, units)} />
          <p className={styles.small}>
            K is the length of a vertical curve for each percent by which the grade changes. Slopes are across
            to up.
          </p>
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

function MassHaulFigure({ road }: { road: Road }): ReactNode {
  const units = useUnits();
  const plot = {
    x: new Scale(0, road.length, HAUL.left, HAUL.width - HAUL.right),
    height: HAUL.height - HAUL.bottom,
  };
  return (
    <>
      <h3>{units.heading('Mass haul: cut less fill from the start', 'm³')}</h3>
      <figure>
        <svg width={HAUL.width} height={HAUL.height} role="img" aria-label="Mass haul">
          <StationAxis plot={plot} />
          <MassHaulDrawing plot={plot} haul={massHaul(road.stations)} road={road} />
        </svg>
      </figure>
    </>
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

function rulesOf(written: WrittenStandard, units: Units): [label: string, value: string][] {
  const standard = completeStandard(written);
  const hairpinRadius = standard.maxHairpinGrade === undefined ? undefined : hairpinRadiusOf(standard);
  const values = { ...standard, hairpinRadius };
  const { designSpeed, ...earthworks } = STANDARD_NUMBERS;
  const specs = { designSpeed, ...SPEED_LIMIT_NUMBERS, ...HAIRPIN_NUMBERS, ...earthworks };
  const numbers = keysOf(specs).flatMap((key): [string, string][] =>
    values[key] === undefined ? [] : [[specs[key].label, units.settingText(values[key], specs[key].unit)]],
  );
  return [
    ...numbers,
    ['Clothoids', standard.spirals ? `up to ${units.amount(spiralLengthOf(standard), 'm')}` : 'none'],
  ];
}
