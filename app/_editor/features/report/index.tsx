import { FileText, Printer, X } from 'lucide-react';
import { useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { Button, CheckField, IconButton, showNotice, UnitsChoice, useWindowWidth } from '../../../_ui';
import { useEditor } from '../../context';
import type { Feature } from '../../parts/feature';
import charts from '../sheets/charts/charts.module.css';
import { DiagramSheet, StandardSheet } from './AuditSheets';
import { ComparisonSheet } from './ComparisonSheet';
import { ElementsSheet, EstimateSheet } from './DesignSheets';
import { NetworkSheet } from './NetworkSheet';
import styles from './report.module.css';
import { SectionSheets } from './SectionSheets';
import { PlanSheet, Sheet } from './Sheet';
import { subjectOf, type Subject } from './subject';
import { ScheduleSheets } from './WorksSheets';

/** A network with more has its long sections, a page to each, only when they are asked for. */
const FEW_BRANCHES = 10;

/** Pixels: an A4 page on its side, its margins and a scroll bar. In a narrower window the pages shrink to fit. */
const PAGE_ROOM = 1160;

export const REPORT: Feature = { FileButton: ReportButton };

function ReportButton(): ReactNode {
  const editor = useEditor();
  const button = useRef<HTMLButtonElement>(null);
  const [subject, setSubject] = useState<Subject>();

  function open(): void {
    const found = subjectOf(editor.state, editor.landscape, editor.land);
    const needs = inspectedNetwork(editor.state)
      ? 'a finished network. Connect some sites'
      : 'a finished road. Place a start and a goal';
    if (!found) showNotice('brief', `A report needs ${needs}, and let the search end.`);
    setSubject(found);
  }

  function close(): void {
    // The editor is hidden until the report has gone, and nothing hidden takes the focus.
    flushSync(() => setSubject(undefined));
    button.current?.focus();
  }

  return (
    <>
      <Button ref={button} look="quiet" icon={FileText} shrinks onClick={open}>
        Report
      </Button>
      {subject && <Report subject={subject} onClose={close} />}
    </>
  );
}

/** Takes the editor's place on screen and on paper. A modal dialog would print as one cut-off page. */
function Report({ subject, onClose }: { subject: Subject; onClose(): void }): ReactNode {
  const scale = Math.min(1, useWindowWidth() / PAGE_ROOM);
  const [hasElements, setElements] = useState(false);
  const { rules, lines, network } = subject.chosen;
  const { design } = rules;
  const [hasSections, setSections] = useState(lines.length <= FEW_BRANCHES);
  return createPortal(
    <div
      className={styles.report}
      role="dialog"
      aria-label="Report"
      aria-modal
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className={styles.bar}>
        <strong>Report</strong>
        {network && <CheckField label="With long sections" checked={hasSections} onChange={setSections} />}
        {design && (
          <CheckField label="With tables of elements" checked={hasElements} onChange={setElements} />
        )}
        <UnitsChoice />
        <Button look="primary" icon={Printer} autoFocus onClick={() => window.print()}>
          Print or save as PDF
        </Button>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <article
        className={`${styles.pages} ${charts.paper}`}
        style={{ '--page-scale': scale } as CSSProperties}
        aria-label="Pages"
        tabIndex={0}
      >
        <PlanSheet subject={subject} />
        {network && <NetworkSheet subject={subject} network={network} />}
        {hasSections &&
          lines.map((line, index) => <SectionSheets key={index} subject={subject} line={line} />)}
        {design && <EstimateSheet subject={subject} design={design} />}
        {design && <ScheduleSheets subject={subject} currency={design.currency} />}
        {design && <StandardSheet subject={subject} standard={design.standard} />}
        {design &&
          hasSections &&
          lines.map((line, index) => (
            <DiagramSheet key={index} subject={subject} standard={design.standard} line={line} />
          ))}
        <ComparisonSheet subject={subject} />
        {hasElements &&
          lines.map((line, index) => <ElementsSheet key={index} subject={subject} line={line} />)}
        {subject.frame.credit && (
          <Sheet subject={subject} title="Terrain credit">
            <p className={styles.credit}>{subject.frame.credit}</p>
          </Sheet>
        )}
      </article>
    </div>,
    document.body,
  );
}
