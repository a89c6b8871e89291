import { memo, useMemo, type ReactNode } from 'react';
import { isSameValue } from '@/lib/scenario/keep-unchanged';
import { AppraisalSheet, SensitivitySheet } from './AppraisalSheets';
import { DeparturesSheet, DiagramSheet, StandardSheet } from './AuditSheets';
import { ComparisonSheet } from './ComparisonSheet';
import { ElementsSheet, EstimateSheet } from './DesignSheets';
import { NetworkSheet } from './NetworkSheet';
import styles from './report.module.css';
import { SectionSheets } from './SectionSheets';
import { PlanSheet, Sheet } from './Sheet';
import type { Option, Subject } from './subject';
import { SummarySheet } from './SummarySheet';
import { ScheduleSheets } from './WorksSheets';

/** Whatever is chosen here is so for every option. */
export interface Depth {
  hasSections: boolean;
  hasElements: boolean;
}

/** What is said of all the options, and then each in turn. */
export const Pages = memo(function Pages({ subject, ...depth }: Depth & { subject: Subject }): ReactNode {
  const { options, comparison, assessment, frame } = subject;
  const appraisal = comparison && assessment && { subject, comparison, assessment };
  const heldTo = ({ rules }: Option): Option[] =>
    options.filter((other) => isSameValue(other.rules.design?.standard, rules.design?.standard));
  return (
    <>
      <SummarySheet subject={subject} />
      <ComparisonSheet subject={subject} />
      {appraisal && <AppraisalSheet {...appraisal} />}
      {appraisal && <SensitivitySheet {...appraisal} />}
      {options.map(
        (option) =>
          option.rules.design &&
          heldTo(option)[0] === option && (
            <StandardSheet
              key={option.letter}
              subject={subject}
              standard={option.rules.design.standard}
              options={heldTo(option)}
            />
          ),
      )}
      {options.map((option) => (
        <OptionSheets key={option.letter} whole={subject} option={option} {...depth} />
      ))}
      {frame.credit && (
        <Sheet subject={subject} title="Terrain credit" isOfAll>
          <p className={styles.credit}>{frame.credit}</p>
        </Sheet>
      )}
    </>
  );
});

function OptionSheets({
  whole,
  option,
  hasSections,
  hasElements,
}: Depth & { whole: Subject; option: Option }): ReactNode {
  const subject = useMemo(() => ({ ...whole, chosen: option }), [whole, option]);
  const { rules, lines, network } = option;
  const { design } = rules;
  return (
    <>
      <PlanSheet subject={subject} />
      {network && <NetworkSheet subject={subject} network={network} />}
      {hasSections && lines.map((line, index) => <SectionSheets key={index} subject={subject} line={line} />)}
      {design && <EstimateSheet subject={subject} design={design} />}
      {design && <ScheduleSheets subject={subject} currency={design.currency} />}
      <DeparturesSheet subject={subject} />
      {design &&
        hasSections &&
        lines.map((line, index) => (
          <DiagramSheet key={index} subject={subject} standard={design.standard} line={line} />
        ))}
      {hasElements && lines.map((line, index) => <ElementsSheet key={index} subject={subject} line={line} />)}
    </>
  );
}
