import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { TableHead } from '../../../parts/lists';
import styles from './tables.module.css';

/** From the widest to the narrowest. The last fits anywhere. */
const LAYOUTS = ['roomy', 'tight', 'stacked'];

interface FittingTableProps {
  label?: string;
  headings: readonly string[];
  className?: string;
  /** Its bodies. A stacked row shows each cell's `data-label` in place of the headings. */
  children: ReactNode;
}

/** Never scrolls sideways, since a figure that an edge cuts reads as another figure. */
export function FittingTable({ label, headings, className = '', children }: FittingTableProps): ReactNode {
  const ref = useRef<HTMLTableElement>(null);
  useLayoutEffect(() => {
    const table = ref.current;
    if (!table?.parentElement) return;
    const box = table.parentElement;
    const fit = (): void => {
      for (const layout of LAYOUTS) {
        table.dataset.layout = layout;
        if (table.offsetWidth <= box.clientWidth) break;
      }
    };
    fit();
    // A frame later, since an observer may not resize what it observes.
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(box);
    observer.observe(table);
    return () => observer.disconnect();
  }, []);

  return (
    <table ref={ref} className={`${styles.table} ${className}`} aria-label={label}>
      <TableHead headings={headings} />
      {children}
    </table>
  );
}
