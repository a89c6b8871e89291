import { useEffect, useMemo, useReducer, useState, type ReactNode } from 'react';
import type { VersionSummary } from '@/lib/collab/protocol';
import { pointsOf } from '@/lib/editor/shown-line';
import { shownSide, unfinishedIn, type Side } from '@/lib/editor/versions';
import type { RoutePoint } from '@/lib/road';
import { changesBetween } from '@/lib/scenario/changes';
import { Fault, ReadOnly, SelectField, useJob, useUnits } from '../../../_ui';
import { SIDE_COLOURS, Strokes } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { whenMade } from './parts';
import { RoadDifferences, Unfinished } from './RoadDifferences';
import styles from './versions.module.css';

const SHOWN = 'shown';

export interface ComparisonProps {
  version: VersionSummary;
  others: VersionSummary[];
}

export function VersionComparison({ version, others }: ComparisonProps): ReactNode {
  const { versions, versionId, session } = useEditor();
  const [otherId, setOtherId] = useState(SHOWN);
  const labels = others.map((other) => [other.id, `${other.name}, ${whenMade(other)}`] as const);
  const options = { [SHOWN]: versionId ? 'The preview' : 'Now', ...Object.fromEntries(labels) };
  const other = others.find(({ id }) => id === otherId);
  const [first, second] = other && other.createdAt < version.createdAt ? [other, version] : [version, other];
  // A search that was under way when a version was saved may end while that is being compared.
  const [fetches, fetchAgain] = useReducer((count: number) => count + 1, 0);
  const lacksRoads = useEditorState(({ comparison }) =>
    [comparison?.earlier, comparison?.later].some((side) => side && unfinishedIn(side).length > 0),
  );
  useEffect(
    () => (lacksRoads ? session.connection.onNotice('results', fetchAgain) : undefined),
    [session, lacksRoads],
  );
  const { fault } = useJob((signal) => versions.compare(first.id, second?.id, signal), [otherId, fetches]);
  useEffect(() => () => versions.endComparison(), [versions, otherId]);
  return (
    <ReadOnly value={false}>
      <SelectField<string> label="Compare with" options={options} value={otherId} onChange={setOtherId} />
      {fault ? (
        <Fault onServerBack={fetchAgain}>{fault}</Fault>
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
      <RoadDifferences earlier={earlier} later={later} />
      <Unfinished side={earlier} name={from} />
      <Unfinished side={later} name={to} />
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
    .flatMap((result) =>
      result?.method === 'network' ? result.branches.map(({ points }) => points) : [pointsOf(result)],
    )
    .filter((points) => points !== undefined);
}

function useSides(): [earlier: Side | undefined, later: Side] {
  const comparison = useEditorState((state) => state.comparison);
  const scenario = useEditorState((state) => state.scenario);
  const runs = useEditorState((state) => state.runs);
  const networkRuns = useEditorState((state) => state.networkRuns);
  const shown = useMemo(() => shownSide({ scenario, runs, networkRuns }), [scenario, runs, networkRuns]);
  return [comparison?.earlier, comparison?.later ?? shown];
}
