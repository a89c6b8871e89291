import { FileText, PenLine, Printer, X } from 'lucide-react';
import { useMemo, useRef, useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { useShallow } from 'zustand/shallow';
import { inspectedNetwork } from '@/lib/editor/inspected';
import { keysOf } from '@/lib/scenario/number-spec';
import { REPORT_SHAPE } from '@/lib/scenario/records/title-block';
import {
  Button,
  CheckField,
  IconButton,
  SelectField,
  showNotice,
  UnitsChoice,
  useJob,
  useUnits,
  useWindowWidth,
} from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import charts from '../sheets/charts/charts.module.css';
import { Pages } from './Pages';
import { PaperContext, PAPERS, type Paper } from './paper';
import styles from './report.module.css';
import { subjectOf, type Subject } from './subject';
import { TitleDialog } from './TitleDialog';

/** A network with more has its long sections, a page to each, only when they are asked for. */
const FEW_BRANCHES = 10;

/** Pixels: an A4 page on its side, its margins and a scroll bar. In a narrower window the pages shrink to fit. */
const PAGE_ROOM = 1160;

export const REPORT: Feature = { FileButton: ReportButton };

function ReportButton(): ReactNode {
  const editor = useEditor();
  const button = useRef<HTMLButtonElement>(null);
  const { result: subject, start, cancel } = useJob<Subject | undefined>();

  function open(): void {
    const needs = inspectedNetwork(editor.state)
      ? 'a finished network. Connect some sites'
      : 'a finished road. Place a start and a goal';
    start(() => subjectOf(editor), {
      onResult: (found) => found || showNotice('brief', `A report needs ${needs}, and let the search end.`),
      onFault: (error) => editor.showFault(error),
    });
  }

  function close(): void {
    // The editor is hidden until the report has gone, and nothing hidden takes the focus.
    flushSync(cancel);
    button.current?.focus();
  }

  return (
    <>
      <Button ref={button} look="quiet" icon={FileText} shrinks onClick={open}>
        Report
      </Button>
      {subject && <Report taken={subject} onClose={close} />}
    </>
  );
}

/** Takes the editor's place on screen and on paper. A modal dialog would print as one cut-off page. */
function Report({ taken, onClose }: { taken: Subject; onClose(): void }): ReactNode {
  const units = useUnits();
  const scale = Math.min(1, useWindowWidth() / PAGE_ROOM);
  const { chosen, options } = taken;
  const [hasElements, setElements] = useState(false);
  const [hasSections, setSections] = useState(options.every(({ lines }) => lines.length <= FEW_BRANCHES));
  const [paper = units.id === 'us' ? 'Letter' : 'A4', setPaper] = useState<Paper>();
  const [isWriting, setWriting] = useState(false);
  // The figures stay as they were taken, and the team's own words follow what is typed.
  const words = useEditorState(
    useShallow(({ scenario }) => Object.fromEntries(keysOf(REPORT_SHAPE).map((key) => [key, scenario[key]]))),
  );
  const subject = useMemo(() => ({ ...taken, scenario: { ...taken.scenario, ...words } }), [taken, words]);
  const onKeyDown = ({ key }: KeyboardEvent): void => void (key === 'Escape' && !isWriting && onClose());
  return createPortal(
    <div
      className={styles.report}
      data-paper={paper}
      role="dialog"
      aria-label="Report"
      aria-modal
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className={styles.bar}>
        <strong>Report</strong>
        <IfEditing>
          <Button icon={PenLine} onClick={() => setWriting(true)}>
            Title and recommendation
          </Button>
        </IfEditing>
        {chosen.network && (
          <CheckField label="With long sections" checked={hasSections} onChange={setSections} />
        )}
        {options.some(({ rules }) => rules.design) && (
          <CheckField label="With tables of elements" checked={hasElements} onChange={setElements} />
        )}
        <SelectField
          label="Paper"
          options={{ A4: 'A4', A3: 'A3', Letter: 'Letter' }}
          value={paper}
          onChange={(chosenPaper) => setPaper(chosenPaper)}
        />
        <UnitsChoice />
        <Button look="primary" icon={Printer} autoFocus onClick={() => window.print()}>
          Print or save as PDF
        </Button>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </div>
      {isWriting && <TitleDialog onClose={() => setWriting(false)} />}
      <article
        className={`${styles.pages} ${charts.paper}`}
        style={{ '--page-scale': scale, '--paper-zoom': PAPERS[paper].zoom } as CSSProperties}
        aria-label="Pages"
        tabIndex={0}
      >
        <PaperContext value={paper}>
          <Pages key={units.id} subject={subject} hasSections={hasSections} hasElements={hasElements} />
        </PaperContext>
      </article>
    </div>,
    document.body,
  );
}
