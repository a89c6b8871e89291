import { useMemo, type ReactNode } from 'react';
import { listInWords } from '@/lib/input-error';
import {
  completeStandard,
  matchStandard,
  standardName,
  type Finding,
  type Road,
  type WrittenStandard,
} from '@/lib/road';
import {
  ALWAYS_CHECKED,
  SECTION,
  sectionFacts,
  standardFacts,
  uncheckedIn,
} from '@/lib/scenario/standard-facts';
import { useUnits, withUnitsBound, type Units } from '../../../_ui';
import { Facts, type Fact } from '../../parts/lists';
import { acceptanceOf, countsOf } from '../../parts/verdicts';
import { DiagramDrawing, LineKey } from '../sheets/audit/DiagramDrawing';
import { DIAGRAMS, diagramsFor, type Diagram } from '../sheets/audit/diagrams';
import charts from '../sheets/charts/charts.module.css';
import { Scale } from '../sheets/charts/scale';
import { StationAxis } from '../sheets/charts/StationChart';
import styles from './report.module.css';
import { Sheet, SHEET_WIDTH, titleFor } from './Sheet';
import { findingsIn, type NamedLine, type Option, type Subject } from './subject';
import { TypicalSection } from './TypicalSection';

/** Pixels. */
const PLOT = { left: 84, right: SHEET_WIDTH - 22, height: 128, axis: 18 };

interface AuditProps {
  subject: Subject;
  standard: WrittenStandard;
}

/** A standard's typical section and its rules, and where they come from. `options` are those that are held to it. */
export function StandardSheet({
  subject,
  standard,
  options,
}: AuditProps & { options: readonly Option[] }): ReactNode {
  const units = useUnits();
  const { scenario } = subject;
  const letters = listInWords(options.map(({ letter }) => letter));
  return (
    <Sheet subject={subject} title="Standard and typical section" isOfAll>
      <p>
        The standard of {options.length > 1 ? 'options' : 'option'} {letters} is{' '}
        <b>{standardName(standard, scenario.standards)}</b>. {ALWAYS_CHECKED} {uncheckedIn(standard)}
      </p>
      <div className={styles.overview}>
        <TypicalSection standard={completeStandard(standard)} />
        <Facts className={styles.facts} facts={inTermsOf(units, sectionFacts(standard, units))} />
      </div>
      <div className={styles.rules}>
        {standardFacts(standard, units)
          .filter(({ title }) => title !== SECTION)
          .map(({ title, facts }) => (
            <div key={title}>
              <h3>{units.words(title)}</h3>
              <Facts className={styles.facts} facts={inTermsOf(units, facts)} />
            </div>
          ))}
      </div>
      <p className={styles.small}>
        {matchStandard(standard, scenario.standards).family.source} K is the length of a vertical curve for
        each percent by which the grade changes.
      </p>
    </Sheet>
  );
}

function inTermsOf(units: Units, facts: readonly Fact[]): Fact[] {
  return facts.map(([label, value]) => [units.words(label), value]);
}

/** Where an option departs from its standard. Nothing where it keeps every rule. */
export function DeparturesSheet({ subject }: { subject: Subject }): ReactNode {
  const { chosen } = subject;
  const findings = findingsIn(chosen);
  if (findings.length === 0) return null;
  return (
    <Sheet subject={subject} title="Departures from the standard">
      <p>
        The {chosen.network ? 'network' : 'road'} has {countsOf(findings)}.
        {chosen.isExisting &&
          ' It is today’s road, so check each on site: its line is no more exact than its map and the terrain.'}
      </p>
      <FindingList title="Accepted departures" findings={findings.filter(({ departure }) => departure)} />
      <FindingList
        title={chosen.isExisting ? 'Below the standard' : 'Broken rules'}
        findings={findings.filter(({ departure }) => !departure)}
      />
    </Sheet>
  );
}

function FindingList({ title, findings }: { title: string; findings: readonly Finding[] }): ReactNode {
  const units = useUnits();
  if (findings.length === 0) return null;
  return (
    <>
      <h3>{title}</h3>
      <ul className={styles.breaches} aria-label={title}>
        {findings.map(({ from, to, message, departure }, index) => (
          <li key={index}>
            <b>
              {units.station(from)} to {units.station(to)}
            </b>
            <span>{withUnitsBound(units.sentence(message))}</span>
            {departure && <span>{acceptanceOf(departure, units)}</span>}
          </li>
        ))}
      </ul>
    </>
  );
}

export function DiagramSheet({ subject, standard, line }: AuditProps & { line: NamedLine }): ReactNode {
  const { road } = line;
  const { field } = subject.land;
  const diagrams = useMemo(() => {
    const complete = completeStandard(standard);
    return road
      ? diagramsFor(complete).map((name) => ({ name, diagram: DIAGRAMS[name](road, complete, field) }))
      : [];
  }, [road, standard, field]);
  if (!road) return null;
  return (
    <Sheet subject={subject} title={titleFor(subject, line, 'Audit diagrams')}>
      {diagrams.map(({ name, diagram }) => (
        <DiagramFigure key={name} name={name} diagram={diagram} road={road} />
      ))}
    </Sheet>
  );
}

function DiagramFigure({ name, diagram, road }: { name: string; diagram: Diagram; road: Road }): ReactNode {
  const units = useUnits();
  const plot = { x: new Scale(0, road.length, PLOT.left, PLOT.right), height: PLOT.height };
  const lanes = diagram.lanes?.map((reaches) => reaches.reduce((sum, { from, to }) => sum + to - from, 0));
  return (
    <figure className={styles.diagram}>
      <h3>{units.words(name)}</h3>
      <svg width={SHEET_WIDTH} height={PLOT.height + PLOT.axis} role="img" aria-label={name}>
        <StationAxis plot={plot} />
        <DiagramDrawing plot={plot} diagram={diagram} road={road} />
      </svg>
      <figcaption className={charts.reading}>
        {diagram.labels.map((label, index) => (
          <span key={label}>
            <LineKey index={index} /> {label}
            {lanes &&
              `: ${lanes[index] > 0 ? `a climbing lane for ${units.length(lanes[index])}` : 'no climbing lane'}`}
          </span>
        ))}
        {diagram.most && <span>Sight is followed for {units.amount(diagram.most, 'm')}.</span>}
        {lanes?.some((length) => length > 0) && (
          <span>The bars show where. Climbing lanes are not in the price.</span>
        )}
      </figcaption>
    </figure>
  );
}
