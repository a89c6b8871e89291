import { useMemo, type ReactNode } from 'react';
import { inspectedLines } from '@/lib/editor/inspected';
import { roadsOf, landTakeOf, type LandTake as Take, type Road } from '@/lib/road';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { HECTARE } from '@/lib/terrain/water/stream-network';
import { capitalised, useUnits } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { FittingTable } from './FittingTable';
import styles from './tables.module.css';

/** Of the inspected road, or of the whole network. */
export function LandTake({ design }: { design: DesignSettings }): ReactNode {
  const { field } = useEditor().landscape;
  const lines = useEditorState(inspectedLines);
  const zones = useEditorState((state) => state.scenario.zones);
  const parcels = useEditorState((state) => state.scenario.parcels);
  const takes = useMemo(
    () => landTakeOf(field, design.standard, roadsOf(lines), { zones, parcels }),
    [field, design, lines, zones, parcels],
  );
  return (
    <div className={styles.scroll} role="group" aria-label="Land by zone and parcel" tabIndex={0}>
      <LandTable options={[{ name: 'Taken', roads: roadsOf(lines), takes }]} />
      <p className={styles.note}>
        From toe to toe, and under bridges. The Ground tab draws this footprint, and has the parcels. The
        report compares the options.
      </p>
    </div>
  );
}

/** A column for each option, and a row for each zone or parcel that any of them takes land from. */
export function LandTable({
  options,
}: {
  options: readonly { name: string; roads: readonly Road[]; takes: readonly Take[] }[];
}): ReactNode {
  const units = useUnits();
  const keyOf = ({ kind, index }: Take): string => `${kind} ${index}`;
  const rows = new Map(options.flatMap(({ takes }) => takes).map((take) => [keyOf(take), take]));
  const headings = options.map(({ name }) => units.heading(name, 'ha'));
  const cells = (areas: readonly number[]): ReactNode =>
    areas.map((area, index) => (
      <td key={index} data-label={headings[index]}>
        {area > 0 ? units.number(area / HECTARE, 'ha', 3) : '–'}
      </td>
    ));
  return (
    <FittingTable label="Land taken" headings={['Zone or parcel', 'Kind', ...headings]}>
      <tbody>
        {Array.from(rows, ([key, { name, kind }]) => (
          <tr key={key}>
            <th scope="row" className={styles.words}>
              {name}
            </th>
            <td>{capitalised(kind)}</td>
            {cells(options.map(({ takes }) => takes.find((take) => keyOf(take) === key)?.area ?? 0))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={2}>
            All land
          </th>
          {cells(options.map(({ roads }) => roads.reduce((sum, { quantities }) => sum + quantities.land, 0)))}
        </tr>
      </tfoot>
    </FittingTable>
  );
}
