import type { ReactNode } from 'react';
import { SITE_KIND_LABELS } from '@/lib/scenario/records/site';
import { heightAt } from '@/lib/terrain/height-field';
import { capitalised, formatNumber, useUnits } from '../../../_ui';
import { allFiguresOf, servedWithinOf } from '../../parts/figures';
import { TableHead } from '../../parts/lists';
import { figureCells, networkColumns } from '../sheets/tables/figure-columns';
import { FittingTable } from '../sheets/tables/FittingTable';
import tables from '../sheets/tables/tables.module.css';
import styles from './report.module.css';
import { Sheet } from './Sheet';
import type { NetworkPlaces, Subject } from './subject';

/** The schedule of a network's branches, and of the places that they join. */
export function NetworkSheet({ subject, network }: { subject: Subject; network: NetworkPlaces }): ReactNode {
  const units = useUnits();
  const { land, scenario } = subject;
  const { lines, rules, figures } = subject.chosen;
  const columns = networkColumns(land, units).filter(({ figure }) => figures[figure] !== undefined);
  const places = [
    ...network.sites.map(({ site, fault }) => ({
      ...site,
      kind: SITE_KIND_LABELS[site.kind],
      z: heightAt(land.field, site.x, site.y),
      fault,
    })),
    ...network.junctions.map((junction) => ({ ...junction, kind: 'New junction', fault: undefined })),
  ];
  return (
    <Sheet subject={subject} title="Branches and sites">
      <FittingTable
        label="Branches"
        className={styles.options}
        headings={['Branch', ...columns.map(({ label }) => label)]}
      >
        <tbody>
          {lines.map((line, index) => (
            <tr key={index}>
              <th scope="row">{line.name}</th>
              {figureCells(columns, allFiguresOf(line, rules, land, servedWithinOf(scenario)), rules)}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Whole network</th>
            {figureCells(columns, figures, rules)}
          </tr>
        </tfoot>
      </FittingTable>
      <p className={styles.small}>
        Stations run from the first place in a branch’s name. Existing roads are not counted.
        {land.towns && ' People whom two branches serve count once in the whole.'}
      </p>
      <h3>Sites and junctions</h3>
      <table className={`${tables.table} ${styles.places}`} aria-label="Sites and junctions">
        <TableHead
          headings={[
            'Name',
            'Kind',
            units.heading('Easting', 'map m'),
            units.heading('Northing', 'map m'),
            units.heading('Level', 'm'),
            'Joined',
          ]}
        />
        <tbody>
          {places.map(({ name, kind, x, y, z, fault }, index) => (
            <tr key={index}>
              <th scope="row">{name}</th>
              <td>{kind}</td>
              <td>{formatNumber(x, 1)}</td>
              <td>{formatNumber(y, 1)}</td>
              <td>{Number.isNaN(z) ? '–' : units.number(z, 'm', 1)}</td>
              <td className={fault && styles.broken}>
                {fault ? `No. ${capitalised(units.sentence(fault))}` : 'Yes'}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Sheet>
  );
}
