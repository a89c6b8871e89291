import { Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { activeRoute } from '@/lib/editor/shown-line';
import { findingsOf, type Finding, type Reach, type Road, type WrittenStandard } from '@/lib/road';
import { withdrawDeparture } from '@/lib/scenario/edits/standard-edits';
import { MAX_REASON_LENGTH } from '@/lib/scenario/records/departure';
import type { RouteDeparture } from '@/lib/scenario/scenario';
import { ALWAYS_CHECKED, uncheckedIn } from '@/lib/scenario/standard-facts';
import { Button, CheckField, IconButton, useUnits, withUnitsBound } from '../../../../_ui';
import { useEditor, useEditorState } from '../../../context';
import { IfEditing } from '../../../parts/editing';
import { StandardName } from '../../../parts/StandardName';
import { TextDialog } from '../../../parts/TextDialog';
import { acceptanceOf, countsOf } from '../../../parts/verdicts';
import styles from './audit.module.css';
import { LineKey } from './DiagramDrawing';

/** An imported line can have thousands. The rest come as these are dealt with. */
const MOST_SHOWN = 200;

interface FindingsProps {
  road: Road;
  standard: WrittenStandard;
  /** Towards the goal and the start, while the lorry's speed is on show. */
  lanes?: readonly Reach[][];
}

/** Each broken rule, the open ones first, and the departures that no longer apply. */
export function Findings({ road, standard, lanes }: FindingsProps): ReactNode {
  const units = useUnits();
  const route = useEditorState((state) => (inspectedNetwork(state) ? undefined : activeRoute(state)));
  const [accepting, setAccepting] = useState<Finding>();
  const findings = findingsOf(road, route?.departures);
  const open = findings.filter(({ departure }) => !departure);
  const listed = [...open, ...findings.filter(({ departure }) => departure)].slice(0, MOST_SHOWN);
  const lapsed = route?.departures?.filter((each) => !findings.some(({ departure }) => departure === each));
  return (
    <section className={styles.findings} aria-label="Findings" tabIndex={0}>
      <p>
        <b>{findings.length === 0 ? 'Keeps every rule' : countsOf(findings)}</b>
        {findings.length === 0 ? ' of ' : ', against '}
        <StandardName standard={standard} />.
      </p>
      {findings.length === 0 && !lanes && (
        <p className="note">
          {ALWAYS_CHECKED} {uncheckedIn(standard)}
        </p>
      )}
      {lanes && <ClimbingLanes lanes={lanes} />}
      <ul>
        {listed.map((finding, index) => (
          <li key={index} data-accepted={!!finding.departure}>
            <Place reach={finding}>
              {withUnitsBound(units.sentence(finding.message))}
              {finding.departure && <em>{acceptanceOf(finding.departure, units)}</em>}
            </Place>
            <IfEditing>
              {finding.departure ? (
                <Withdraw departure={finding.departure} />
              ) : (
                route && (
                  <Button look="quiet" onClick={() => setAccepting(finding)}>
                    Accept…
                  </Button>
                )
              )}
            </IfEditing>
          </li>
        ))}
        {lapsed?.map((departure) => (
          <li key={departure.id} data-accepted>
            <p>
              No longer applies, as the line or its rule has changed.<em>{acceptanceOf(departure, units)}</em>
            </p>
            <IfEditing>
              <Withdraw departure={departure} />
            </IfEditing>
          </li>
        ))}
      </ul>
      {findings.length > listed.length && <p className="note">And {findings.length - listed.length} more.</p>}
      {accepting && (
        <AcceptDialog road={road} finding={accepting} open={open} onClose={() => setAccepting(undefined)} />
      )}
    </section>
  );
}

function ClimbingLanes({ lanes }: { lanes: readonly Reach[][] }): ReactNode {
  const units = useUnits();
  if (lanes.flat().length === 0) return <p className="note">A loaded lorry needs no climbing lane.</p>;
  return (
    <ul aria-label="Climbing lanes">
      {lanes.flatMap((reaches, index) =>
        reaches.map((reach) => (
          <li key={`${index} ${reach.from}`}>
            <Place reach={reach}>
              <LineKey index={index} /> A climbing lane towards the {index === 0 ? 'goal' : 'start'}, for{' '}
              {withUnitsBound(units.length(reach.to - reach.from))}.
            </Place>
          </li>
        )),
      )}
    </ul>
  );
}

function Place({ reach, children }: { reach: Reach; children: ReactNode }): ReactNode {
  const units = useUnits();
  const { charts } = useEditor();
  return (
    <button className={styles.place} title="Go there" onClick={() => charts.goTo(reach)}>
      <b>{units.station(reach.from)}</b> <span>{children}</span>
    </button>
  );
}

function Withdraw({ departure }: { departure: RouteDeparture }): ReactNode {
  const editor = useEditor();
  const withdraw = (): void =>
    withdrawDeparture(editor.doc, activeRoute(editor.state)?.id ?? '', departure.id);
  return <IconButton icon={Undo2} label="Withdraw the departure" onClick={withdraw} />;
}

interface AcceptDialogProps {
  road: Road;
  finding: Finding;
  open: readonly Finding[];
  onClose(): void;
}

function AcceptDialog({ road, finding, open, onClose }: AcceptDialogProps): ReactNode {
  const units = useUnits();
  const { line } = useEditor();
  const alike = open.filter(({ rule }) => rule === finding.rule);
  const [isForAll, setForAll] = useState(false);
  return (
    <TextDialog
      title="Accept a departure"
      label="Reason"
      maxLength={MAX_REASON_LENGTH}
      answer="Accept"
      onAnswer={(reason) => line.accept(road, isForAll ? alike : [finding], reason)}
      onClose={onClose}
    >
      <p>
        <b>
          {units.station(finding.from)} to {units.station(finding.to)}.
        </b>{' '}
        {withUnitsBound(units.sentence(finding.message))}
      </p>
      <p className="note">
        The report lists it with your name and reason. It lapses if the line gets worse here, or the limit
        changes.
      </p>
      {alike.length > 1 && (
        <CheckField
          label={`Accept all ${alike.length} findings of this rule`}
          checked={isForAll}
          onChange={setForAll}
        />
      )}
    </TextDialog>
  );
}
