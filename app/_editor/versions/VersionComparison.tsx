import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type { VersionSummary } from '@/lib/collab/versions-api';
import { changesBetween } from '@/lib/scenario/changes';
import { SelectField } from '../../_ui/choices';
import { useJob } from '../../_ui/use-job';
import { useUnits } from '../../_ui/use-units';
import { SIDE_COLOURS } from '../../_viewport/colours';
import { useEditor, useEditorState } from '../context';
import { pointsOf } from '../design/shown-line';
import panels from '../panels/panels.module.css';
import { currentOutcome } from '@/lib/editor/state';
import { RouteDifferences } from './RouteDifferences';
import { fetchSide, type Side } from './sides';
import { whenMade } from './use-versions';
import { useComparedLines, type ComparedLines } from './VersionLines';
import styles from './versions.module.css';

const SHOWN = 'shown';

export function VersionComparison({
  version,
  others,
}: {
  version: VersionSummary;
  others: VersionSummary[];
}): ReactNode {
  const editor = useEditor();
  const [otherId, setOtherId] = useState(SHOWN);
  const labels = others.map((other) => [other.id, `${other.name}, ${whenMade(other)}`] as const);
  const options = { [SHOWN]: editor.versionId ? 'The preview' : 'Now', ...Object.fromEntries(labels) };
  return (
    <>
      <SelectField<string> label="Compare with" options={options} value={otherId} onChange={setOtherId} />
      <Compared
        key={otherId}
        version={version}
        other={others.find(({ id }) => id === otherId)}
        shownName={options[SHOWN]}
      />
    </>
  );
}

function Compared({
  version,
  other,
  shownName,
}: {
  version: VersionSummary;
  other?: VersionSummary;
  shownName: string;
}): ReactNode {
  const units = useUnits();
  const { id } = useEditor().admission;
  const [first, second] = other && other.createdAt < version.createdAt ? [other, version] : [version, other];
  const { result, fault } = useJob(() =>
    Promise.all([fetchSide(id, first.id), second && fetchSide(id, second.id)]),
  );
  const shown = useShownSide();
  const [earlier, later = shown] = result ?? [];

  useEffect(() => {
    const linesOf = ({ results }: Side): ComparedLines['earlier'] =>
      Object.values(results)
        .map(pointsOf)
        .filter((points) => points !== undefined);
    if (earlier) useComparedLines.setState({ earlier: linesOf(earlier), later: linesOf(later) });
    return () => useComparedLines.setState({}, true);
  }, [earlier, later]);

  if (fault) return <p role="alert">{fault}</p>;
  if (!earlier) return <progress aria-label="Loading the versions" />;
  const changes = changesBetween(earlier.scenario, later.scenario, units);
  return (
    <section className={styles.comparison} aria-label="Differences">
      <p className={styles.key}>
        <i style={{ background: SIDE_COLOURS.earlier }} /> {first.name} →{' '}
        <i style={{ background: SIDE_COLOURS.later }} /> {second?.name ?? shownName}
      </p>
      <RouteDifferences earlier={earlier} later={later} />
      {changes.length === 0 && <p className={panels.muted}>Nothing differs.</p>}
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

function useShownSide(): Side {
  const scenario = useEditorState((state) => state.scenario);
  const runs = useEditorState((state) => state.runs);
  return useMemo(
    () => ({
      scenario,
      results: Object.fromEntries(scenario.routes.map(({ id }) => [id, currentOutcome(runs[id])?.result])),
    }),
    [scenario, runs],
  );
}
