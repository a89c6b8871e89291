import type { ReactNode } from 'react';
import { EDITING_KEYS } from '@/lib/editor/keys';
import { FINISH_KEY, TOOL_KEYS } from '@/lib/editor/tools';
import { capOf, type ListedShortcut } from '@/lib/shortcuts';
import { Dialog, useTouch } from '../../_ui';
import { useEditor, useEditorState } from '../context';
import { FEATURES } from './features';
import styles from './shortcuts.module.css';

const MOUSE: ListedShortcut[] = [
  { keys: ['Drag'], label: 'Pan' },
  { keys: ['Right-drag', 'Ctrl+drag'], label: 'Turn and tilt' },
  { keys: ['Scroll'], label: 'Zoom' },
];
const FINGERS: ListedShortcut[] = [
  { keys: ['Drag'], label: 'Pan' },
  { keys: ['Pinch', 'Twist'], label: 'Zoom, turn' },
  { keys: ['Two fingers up or down'], label: 'Tilt' },
];

export function ShortcutsDialog(): ReactNode {
  const editor = useEditor();
  const isShown = useEditorState((state) => state.showsShortcuts);
  const isTouch = useTouch();
  if (!isShown) return null;
  return (
    <Dialog title="Shortcuts" isWide onClose={() => editor.panels.showShortcuts(false)}>
      <div className={styles.groups} role="group" aria-label="Keys" tabIndex={0}>
        <Group title={isTouch ? 'Fingers' : 'Mouse'} rows={isTouch ? FINGERS : MOUSE} />
        <Group title="Tools" rows={TOOL_KEYS} />
        <Group title="Anywhere" rows={[FINISH_KEY, ...EDITING_KEYS]} />
        {FEATURES.flatMap(({ shortcuts = {} }) => Object.entries(shortcuts)).map(([title, rows]) => (
          <Group key={title} title={title} rows={rows} />
        ))}
      </div>
    </Dialog>
  );
}

function Group({ title, rows }: { title: string; rows: readonly ListedShortcut[] }): ReactNode {
  const isMac = /Mac|iPad|iPhone/.test(navigator.userAgent);
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {rows.map(({ label, keys }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              {keys.map((key) => (
                <kbd key={key}>{capOf(key, isMac)}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
