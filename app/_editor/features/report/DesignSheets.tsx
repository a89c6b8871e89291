import type { ReactNode } from 'react';
import {
  completeStandard,
  hairpinRadiusOf,
  massHaul,
  spiralLengthOf,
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
import { Sheet } from './Sheet';
import type { Subject } from './subject';

/** Pixels. */
const HAUL = { width: 780, height: 170, left: 64, right: 20, bottom: 18 };

interface RoadProps {
  subject: Subject;
  road: Road;
}

export function EstimateSheet({ subject, road, design }: RoadProps & { design: DesignSettings }): ReactNode {
  const units = useUnits();
  const { cut, fill, land } = road.quantities;
  return (
    <Sheet subject={subject} title="Quantities and standard">
      <div className={styles.overview}>
        <div>
          <h3>Quantities and price</h3>
          <PriceTable road={road} currency={design.currency} />
          <p>
            The price is {units.number((1000 * road.cost) / road.length, 'per km')} {design.currency}{' '}
            {units.symbol('per km')}, and the road takes {units.amount(land / 10_000, 'ha', 2)} of land.{' '}
            {units.amount(Math.abs(cut - fill), 'm³')} of earth is{' '}
            {cut < fill ? 'to be brought in' : 'left over'}.
          </p>
          <MassHaulFigure road={road} />
          {road.structures.length > 0 && (
            <ElementTable title="Structures" list={ELEMENT_LISTS.Structures} road={road} />
          )}
          <h3>Check against the standard</h3>
          {road.breaches.length === 0 && <p>The road keeps every rule along its whole length.</p>}
          <ul className={styles.breaches}>
            {road.breaches.map(({ from, to, message }, index) => (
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

export function ElementsSheet({ subject, road }: RoadProps): ReactNode {
  return (
    <Sheet subject={subject} title="Elements">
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
