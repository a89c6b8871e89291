import { useMemo, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { matchStandard, nameOfMatch, type StandardMatch, type WrittenStandard } from '@/lib/road';
import { ALWAYS_CHECKED, standardFacts, uncheckedIn } from '@/lib/scenario/standard-facts';
import { Dialog, useUnits, withUnitsBound } from '../../_ui';
import { useEditorState } from '../context';
import { Facts } from './lists';
import styles from './panels.module.css';

/** The named or saved standard that is nearest to these values. */
export function useStandardMatch(standard: WrittenStandard): StandardMatch {
  const saved = useEditorState((state) => state.scenario.standards);
  return useMemo(() => matchStandard(standard, saved), [standard, saved]);
}

/** A standard's name in a sentence. A click lists its rules. */
export function StandardName({ standard }: { standard: WrittenStandard }): ReactNode {
  const match = useStandardMatch(standard);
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
        “{withUnitsBound(nameOfMatch(match))}”
      </a>
      {isOpen &&
        createPortal(
          <RuleList match={match} standard={standard} onClose={() => setOpen(false)} />,
          document.body,
        )}
    </>
  );
}

function RuleList({
  match,
  standard,
  onClose,
}: {
  match: StandardMatch;
  standard: WrittenStandard;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog title={nameOfMatch(match)} onClose={onClose}>
      <RuleGroups standard={standard} />
      <p>
        {ALWAYS_CHECKED} {uncheckedIn(standard)}
      </p>
      <p className="note">{match.family.source}</p>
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
