import { Printer, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Button, IconButton } from '../../../_ui/Button';
import { CheckField } from '../../../_ui/choices';
import { UnitsChoice } from '../../../_ui/UnitsChoice';
import charts from '../sheets/charts/charts.module.css';
import { ComparisonSheet } from './ComparisonSheet';
import { ElementsSheet, EstimateSheet } from './DesignSheets';
import { PlanSheet } from './PlanSheet';
import styles from './report.module.css';
import { SectionSheets } from './SectionSheets';
import { Sheet } from './Sheet';
import type { Subject } from './subject';

/** Takes the editor's place on screen and on paper. A modal dialog would print as one cut-off page. */
export function Report({ subject, onClose }: { subject: Subject; onClose(): void }): ReactNode {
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
