import type { ReactNode } from 'react';
import { Button, formatNumber } from '../../_ui';
import { IfEditing } from './editing';
import styles from './panels.module.css';

interface SectionProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Section({ title, actions, children }: SectionProps): ReactNode {
  return (
    <section className={styles.section} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}

const FEW = 8;

interface LongListProps {
  /** In the plural. */
  noun: string;
  children: ReactNode[];
  onDeleteAll(): void;
}

/** An import can add hundreds of items. They scroll by themselves, so that what lies below stays in reach. */
export function LongList({ noun, children, onDeleteAll }: LongListProps): ReactNode {
  const isLong = children.length > FEW;
  return (
    <>
      <ul className={`${styles.items} ${isLong ? styles.longList : ''}`}>{children}</ul>
      {isLong && (
        <div className="spread muted">
          {formatNumber(children.length)} {noun}
          <IfEditing>
            <Button look="quiet" aria-label={`Delete all ${noun}`} onClick={onDeleteAll}>
              Delete all
            </Button>
          </IfEditing>
        </div>
      )}
    </>
  );
}

/** The ref of an item that opens, which may be far down the list. */
export function bringIntoView(item: HTMLElement | null): void {
  item?.scrollIntoView({ block: 'nearest' });
}
