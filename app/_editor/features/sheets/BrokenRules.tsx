import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { freshRoad } from '@/lib/editor/shown-line';
import { withUnitsBound } from '../../../_ui/format';
import { useUnits } from '../../../_ui/use-units';
import { useEditor, useEditorState } from '../../context';
import styles from './dock.module.css';

/** Floats over the viewport, so that nothing shifts when a drag breaks a rule. */
export function BrokenRules(): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const breaches = useEditorState((state) => freshRoad(state)?.breaches);
  if (!breaches?.length) return null;
  return (
    <details className={styles.broken} aria-label="Broken rules" open>
      <summary>
        <TriangleAlert size={15} />
        {breaches.length === 1 ? 'A rule is broken' : `Rules are broken in ${breaches.length} places`}
      </summary>
      <ul>
        {breaches.map((breach, index) => (
          <li key={index}>
            <button onClick={() => editor.charts.goTo(breach)}>
              <b>{units.station(breach.from)}</b>{' '}
              <span>{withUnitsBound(units.sentence(breach.message))}</span>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
