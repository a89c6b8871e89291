import type { ReactNode } from 'react';
import { useEditor, useEditorState } from './context';
import { BrokenRules } from './design/BrokenRules';
import { Dock } from './design/Dock';
import styles from './editor.module.css';
import { Header } from './Header';
import { LandPanel } from './panels/LandPanel';
import { RoutePanel } from './panels/RoutePanel';
import { Scene } from './Scene';
import { Hint } from './tools/Hint';
import { Toolbar } from './tools/Toolbar';
import { useShortcuts } from './tools/use-shortcuts';

const TABS = [
  { tab: 'route', label: 'Routes', Panel: RoutePanel },
  { tab: 'land', label: 'Zones and water', Panel: LandPanel },
] as const;

export function EditorPage(): ReactNode {
  const editor = useEditor();
  const shown = useEditorState((state) => state.tab);
  useShortcuts();
  return (
    <div className={styles.page}>
      <Header />
      <aside className={styles.side}>
        <nav className={styles.tabs} aria-label="Panels">
          {TABS.map(({ tab, label }) => (
            <button key={tab} aria-pressed={tab === shown} onClick={() => editor.set({ tab })}>
              {label}
            </button>
          ))}
        </nav>
        {TABS.map(({ tab, Panel }) => (
          // Hidden and not removed, so that what was typed or opened there stays.
          <div key={tab} className={styles.panel} hidden={tab !== shown}>
            <Panel />
          </div>
        ))}
      </aside>
      <main className={styles.stage}>
        <div className={styles.scene}>
          <Scene>
            <Toolbar />
            <Hint />
          </Scene>
          <BrokenRules />
        </div>
        <Dock />
      </main>
    </div>
  );
}
