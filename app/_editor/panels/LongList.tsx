import type { ReactNode } from 'react';
import { Button } from '../../_ui/Button';
import { formatNumber } from '../../_ui/format';
import { IfEditing } from '../editing';
import styles from './long-list.module.css';
import panels from './panels.module.css';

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
      <ul className={`${panels.items} ${isLong ? styles.list : ''}`}>{children}</ul>
      {isLong && (
        <div className={styles.summary}>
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
