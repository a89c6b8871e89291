import { ChevronUp, Waypoints } from 'lucide-react';
import { memo, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { allReferences, comparedReference, pointsOfReference } from '@/lib/editor/references';
import { activeRoute, isStale, shownPoints } from '@/lib/editor/shown-line';
import { gapsFrom } from '@/lib/geometry/line-gaps';
import { lengthThrough } from '@/lib/geometry/point';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import { existingRoads } from '@/lib/scenario/records/network';
import { FIT_TOLERANCE } from '@/lib/scenario/records/reference';
import type { ScenarioReference } from '@/lib/scenario/scenario';
import { USUAL_FIT_TOLERANCE } from '@/lib/solvers';
import { Button, CheckField, IconButton, NumberField, useUnits, Working } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ToolButton } from '../../parts/editing';
import { Facts, OpenRecord, RecordRow } from '../../parts/lists';
import { SketchField } from '../../parts/PositionField';
import { bringIntoView, LongList, Section } from '../../parts/Section';

export function ReferenceList(): ReactNode {
  const editor = useEditor();
  const references = useEditorState(allReferences);
  const compared = useEditorState(comparedReference);
  const canEdit = useEditorState((state) => state.canEdit);
  if (references.length === 0 && !canEdit) return null;
  return (
    <Section title="Reference lines">
      {references.length === 0 ? (
        <p className="muted">Import a line, such as today&rsquo;s road, to compare routes with it.</p>
      ) : (
        <LongList noun="lines" onDeleteAll={() => editor.references.deleteAll()}>
          {references.map((line) => (
            <li key={line.id}>
              {line === compared ? <OpenReference reference={line} /> : <ClosedReference line={line} />}
            </li>
          ))}
        </LongList>
      )}
    </Section>
  );
}

const ClosedReference = memo(function ClosedReference({ line }: { line: ScenarioReference }): ReactNode {
  const { references } = useEditor();
  const length = useUnits().length(lengthThrough(pointsOfReference(line)));
  return <RecordRow name={line.name} note={length} onClick={() => references.compareWith(line.id)} />;
});

function OpenReference({ reference }: { reference: ScenarioReference }): ReactNode {
  const units = useUnits();
  const { doc, references } = useEditor();
  const routeName = useEditorState((state) => activeRoute(state)?.name);
  const route = useEditorState((state) => (isStale(state) ? undefined : shownPoints(state)));
  const line = useMemo(() => pointsOfReference(reference), [reference]);
  const measure = useMemo(() => gapsFrom(line), [line]);
  const gaps = useMemo(() => route && measure(route), [route, measure]);
  const length = lengthThrough(line);
  const extra = route ? lengthThrough(route) - length : 0;
  const stop = (
    <IconButton icon={ChevronUp} label="Stop comparing" onClick={() => references.compareWith(undefined)} />
  );
  return (
    <OpenRecord ref={bringIntoView} list="references" record={reference} noun="line" closeButton={stop}>
      <CheckField
        label="Existing road, free for networks"
        checked={reference.existing ?? false}
        onChange={(isExisting) =>
          changeRecord(doc, 'references', reference.id, { existing: isExisting || undefined })
        }
      />
      <Facts
        facts={[
          ['Length', units.length(length)],
          gaps && [routeName ?? '', `${units.length(Math.abs(extra))} ${extra < 0 ? 'shorter' : 'longer'}`],
          gaps && ['Mean distance from the line', units.length(gaps.mean)],
          gaps && ['Greatest distance', units.length(gaps.greatest)],
        ]}
      />
      {!gaps && <p className="muted">Once the chosen route has a road, it is compared here.</p>}
      <IfEditing>
        <FitFields reference={reference} />
      </IfEditing>
    </OpenRecord>
  );
}

/** Makes a road of the line, which can be audited, driven and priced. */
function FitFields({ reference }: { reference: ScenarioReference }): ReactNode {
  const { references } = useEditor();
  const [tolerance, setTolerance] = useState(USUAL_FIT_TOLERANCE);
  const { isRunning, progress, cancel } = useStore(references.fitting);
  if (isRunning) return <Working label="Fitting" share={progress} onCancel={cancel} />;
  return (
    <>
      <NumberField spec={FIT_TOLERANCE} value={tolerance} onChange={setTolerance} />
      <div className="row">
        <Button onClick={() => references.fit(reference, tolerance, 'existing')}>Fit as today’s road</Button>
        <Button onClick={() => references.fit(reference, tolerance, 'route')}>Fit as a proposal</Button>
      </div>
    </>
  );
}

export function ExistingRoads(): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const roads = useEditorState(useShallow((state) => existingRoads(state.scenario)));
  const canEdit = useEditorState((state) => state.canEdit);
  if (roads.length === 0 && !canEdit) return null;
  const length = roads.reduce((sum, road) => sum + lengthThrough(pointsOfReference(road)), 0);
  return (
    <Section title="Existing roads">
      <p className="muted">
        {roads.length === 0
          ? 'Draw or import the roads that are there already. A network uses them for nothing.'
          : `Networks use these ${units.length(length)} for nothing, where that pays. To join a network to a road, put a site on it.`}
      </p>
      <div className="row">
        <IfEditing>
          <ToolButton tool="road" icon={Waypoints}>
            Draw a road
          </ToolButton>
        </IfEditing>
        {roads.length > 0 && (
          <Button onClick={() => editor.references.compareWith(roads[0].id)}>List them</Button>
        )}
      </div>
      <SketchField tab="sites" />
    </Section>
  );
}
