import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { VersionSummary } from '@/lib/collab/protocol';
import { pointsOf } from '@/lib/editor/shown-line';
import { shownSide, type Side } from '@/lib/editor/versions';
import type { RoutePoint } from '@/lib/road';
import { changesBetween } from '@/lib/scenario/changes';
import { formatRoundPrice, ReadOnly, SelectField, useJob, useUnits, type Units } from '../../../_ui';
import { SIDE_COLOURS, Strokes } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { whenMade } from './parts';
import styles from './versions.module.css';

const SHOWN = 'shown';

export interface ComparisonProps {
  version: VersionSummary;
  others: VersionSummary[];
}

export function VersionComparison({ version, others }: ComparisonProps): ReactNode {
  const { versions, versionId } = useEditor();
  const [otherId, setOtherId] = useState(SHOWN);
  const labels = others.map((other) => [other.id, `${other.name}, ${whenMade(other)}`] as const);
  const options = { [SHOWN]: versionId ? 'The preview' : 'Now', ...Object.fromEntries(labels) };
  const other = others.find(({ id }) => id === otherId);
  const [first, second] = other && other.createdAt < version.createdAt ? [other, version] : [version, other];
  const { fault } = useJob((signal) => versions.compare(first.id, second?.id, signal), [otherId]);
  useEffect(() => () => versions.endComparison(), [versions, otherId]);
  return (
    <ReadOnly value={false}>
      <SelectField<string> label="Compare with" options={options} value={otherId} onChange={setOtherId} />
      {fault ? (
        <p role="alert">{fault}</p>
      ) : (
        <Differences from={first.name} to={second?.name ?? options[SHOWN]} />
      )}
    </ReadOnly>
  );
}

function Differences({ from, to }: { from: string; to: string }): ReactNode {
  const units = useUnits();
  const [earlier, later] = useSides();
  if (!earlier) return <progress aria-label="Loading the versions" />;
  const changes = changesBetween(earlier.scenario, later.scenario, units);
  return (
    <section className={styles.comparison} aria-label="Differences">
      <p className={styles.key}>
        <i style={{ background: SIDE_COLOURS.earlier }} /> {from} →{' '}
        <i style={{ background: SIDE_COLOURS.later }} /> {to}
      </p>
      <RouteDifferences earlier={earlier} later={later} />
      {changes.length === 0 && <p className="muted">Nothing differs.</p>}
      {changes.map(({ subject, sentences }, index) => (
        <div key={index}>
          <h4>{subject}</h4>
          <ul>
            {sentences.map((sentence, place) => (
              <li key={place}>{sentence}</li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}

/** The roads of the two sides. Where they are the same, one shows inside the other. */
export function ComparedLines(): ReactNode {
  const [earlier, later] = useSides();
  const [was, is] = useMemo(() => (earlier ? [earlier, later].map(linesOf) : []), [earlier, later]);
  if (!earlier) return null;
  return (
    <>
      <Strokes lines={was} colour={SIDE_COLOURS.earlier} width={7} layer="versions" throughGround />
      <Strokes lines={is} colour={SIDE_COLOURS.later} width={3.5} layer="versions" pass={1} throughGround />
    </>
  );
}

function linesOf({ results }: Side): (readonly RoutePoint[])[] {
  return Object.values(results)
    .map(pointsOf)
    .filter((points) => points !== undefined);
}

function useSides(): [earlier: Side | undefined, later: Side] {
  const comparison = useEditorState((state) => state.comparison);
  const scenario = useEditorState((state) => state.scenario);
  const runs = useEditorState((state) => state.runs);
  const shown = useMemo(() => shownSide({ scenario, runs }), [scenario, runs]);
  return [comparison?.earlier, comparison?.later ?? shown];
}

/** Amounts are subtracted only where their units are the same. */
interface Amount {
  value: number;
  unit: string;
  format(value: number): string;
}

type Amounts = Partial<Record<'Price' | 'Length', Amount>>;

/** Each route's price and length on both sides, and the difference. */
function RouteDifferences({ earlier, later }: { earlier: Side; later: Side }): ReactNode {
  const units = useUnits();
  const names = new Map(
    [...earlier.scenario.routes, ...later.scenario.routes].map(({ id, name }) => [id, name]),
  );
  return [...names].map(([id, name]) => {
    const [was, is] = [earlier, later].map((side) => amountsOf(side, id, units));
    const rows = (['Price', 'Length'] as const).filter((row) => was[row] ?? is[row]);
    if (rows.length === 0) return null;
    return (
      <table key={id} className={styles.differences}>
        <caption>{name}</caption>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              <th scope="row">{row}</th>
              <td>{was[row]?.format(was[row].value) ?? '–'}</td>
              <td>{is[row]?.format(is[row].value) ?? '–'}</td>
              <td>{difference(was[row], is[row])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    );
  });
}

function amountsOf({ scenario, results }: Side, routeId: string, units: Units): Amounts {
  const result = results[routeId];
  if (result?.status !== 'ok') return {};
  const length = (value: number): Amount => ({ value, unit: 'm', format: (metres) => units.length(metres) });
  if (result.method === 'trace') return { Length: length(result.length) };
  const unit = scenario.routes.find(({ id }) => id === routeId)?.design?.currency ?? '';
  return {
    Price: { value: result.road.cost, unit, format: (value) => formatRoundPrice(value, unit) },
    Length: length(result.road.length),
  };
}

function difference(was?: Amount, is?: Amount): string {
  if (!was || was.unit !== is?.unit) return '';
  const change = is.value - was.value;
  return Math.abs(change) < 0.5 ? 'same' : `${change > 0 ? '+' : '−'}${is.format(Math.abs(change))}`;
}
