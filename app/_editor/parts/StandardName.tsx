import { useMemo, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { matchStandard, standardName, type WrittenStandard } from '@/lib/road';
import { ALWAYS_CHECKED, standardFacts, uncheckedIn } from '@/lib/scenario/standard-facts';
import { Dialog, useUnits, withUnitsBound } from '../../_ui';
import { useEditorState } from '../context';
import { Facts } from './lists';
import styles from './panels.module.css';

export function useStandardName(standard: WrittenStandard): string {
  const saved = useEditorState((state) => state.scenario.standards);
  return useMemo(() => standardName(standard, saved), [standard, saved]);
}

/** A standard's name in a sentence. A click lists its rules. */
export function StandardName({ standard }: { standard: WrittenStandard }): ReactNode {
  const name = useStandardName(standard);
  const [isOpen, setOpen] = useState(false);
  // A button cannot wrap inside a line of text, and an anchor can.
  return (
    <>
      <a
        className={styles.inText}
        href="#rules"
        aria-haspopup="dialog"
        title="Show its rules"
        onClick={(event) => {
          event.preventDefault();
          setOpen(true);
        }}
      >
        “{withUnitsBound(name)}”
      </a>
      {isOpen &&
        createPortal(
          <RuleList name={name} standard={standard} onClose={() => setOpen(false)} />,
          document.body,
        )}
    </>
  );
}

function RuleList({
  name,
  standard,
  onClose,
}: {
  name: string;
  standard: WrittenStandard;
  onClose(): void;
}): ReactNode {
  const saved = useEditorState((state) => state.scenario.standards);
  return (
    <Dialog title={name} onClose={onClose}>
      <RuleGroups standard={standard} />
      <p>
        {ALWAYS_CHECKED} {uncheckedIn(standard)}
      </p>
      <p className="note">{matchStandard(standard, saved).family.source}</p>
    </Dialog>
  );
}

export function RuleGroups({ standard }: { standard: WrittenStandard }): ReactNode {
  const units = useUnits();
  return (
    <div className={styles.ruleList}>
      {standardFacts(standard, units).map(({ title, facts }) => (
        <section key={title}>
          <h3>{title}</h3>
          <Facts facts={facts} />
        </section>
      ))}
    </div>
  );
}
