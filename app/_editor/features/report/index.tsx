import { FileText, Printer, X } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { Button, CheckField, IconButton, showNotice, UnitsChoice } from '../../../_ui';
import { useEditor } from '../../context';
import type { Feature } from '../../parts/feature';
import charts from '../sheets/charts/charts.module.css';
import { ComparisonSheet } from './ComparisonSheet';
import { ElementsSheet, EstimateSheet } from './DesignSheets';
import styles from './report.module.css';
import { SectionSheets } from './SectionSheets';
import { PlanSheet, Sheet } from './Sheet';
import { subjectOf, type Subject } from './subject';

export const REPORT: Feature = { FileButton: ReportButton };

function ReportButton(): ReactNode {
  const editor = useEditor();
  const button = useRef<HTMLButtonElement>(null);
  const [subject, setSubject] = useState<Subject>();

  function open(): void {
    const found = subjectOf(editor.state, editor.landscape, editor.land);
    if (!found)
      showNotice(
        'brief',
        'A report needs a finished road. Place a start and a goal, and let the search end.',
      );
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
  const [hasElements, setElements] = useState(false);
  const { road, route } = subject.chosen;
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
        {road && <CheckField label="With tables of elements" checked={hasElements} onChange={setElements} />}
        <UnitsChoice />
        <Button look="primary" icon={Printer} autoFocus onClick={() => window.print()}>
          Print or save as PDF
        </Button>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      <article className={`${styles.pages} ${charts.paper}`} aria-label="Pages" tabIndex={0}>
        <PlanSheet subject={subject} />
        <SectionSheets subject={subject} />
        {road && route.design && <EstimateSheet subject={subject} road={road} design={route.design} />}
        <ComparisonSheet subject={subject} />
        {road && hasElements && <ElementsSheet subject={subject} road={road} />}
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
