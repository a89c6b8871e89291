import type { ReactNode } from 'react';
import { CommentsPanel, UnreadCount } from './comments/CommentsPanel';
import { useEditor, useEditorState } from './context';
import { BrokenRules } from './design/BrokenRules';
import { Dock } from './design/Dock';
import styles from './editor.module.css';
import { Header } from './Header';
import { LandPanel } from './panels/LandPanel';
import { RoutePanel } from './panels/RoutePanel';
import { Scene } from './Scene';
import { SitesPanel } from './sites/SitesPanel';
import { FollowFrame } from './together/FollowFrame';
import { RefusalBanner } from './together/RefusalBanner';
import { Hint } from './tools/Hint';
import { Toolbar } from './tools/Toolbar';
import { useShortcuts } from './tools/use-shortcuts';
import { VersionBanner } from './versions/VersionBanner';
import { VersionsPanel } from './versions/VersionsPanel';

const TABS = [
  { tab: 'route', label: 'Routes', Panel: RoutePanel },
  { tab: 'land', label: 'Zones', Panel: LandPanel },
  { tab: 'sites', label: 'Sites', Panel: SitesPanel },
  { tab: 'comments', label: 'Comments', Panel: CommentsPanel },
  { tab: 'versions', label: 'Versions', Panel: VersionsPanel },
] as const;

export function EditorPage({ onDiscardEdits }: { onDiscardEdits(): void }): ReactNode {
  const editor = useEditor();
  const shown = useEditorState((state) => state.tab);
  const tabs = TABS.filter(({ tab }) => tab !== 'comments' || !editor.versionId);
  useShortcuts();
  return (
    <div className={styles.page}>
      <Header />
      <aside className={styles.side}>
        <nav className={styles.tabs} aria-label="Panels">
          {tabs.map(({ tab, label }) => (
            <button
              key={tab}
              aria-label={tab === 'land' ? 'Zones and water' : undefined}
              aria-pressed={tab === shown}
              onClick={() => editor.set({ tab })}
            >
              {label}
              {tab === 'comments' && <UnreadCount />}
            </button>
          ))}
        </nav>
        {tabs.map(({ tab, Panel }) => (
          // Hidden and not removed, so that what was typed or opened there stays.
          <div key={tab} className={styles.panel} hidden={tab !== shown}>
            <Panel />
          </div>
        ))}
      </aside>
      <main className={styles.stage}>
        <RefusalBanner onDiscardEdits={onDiscardEdits} />
        <VersionBanner />
        <div className={styles.scene}>
          <Scene>
            <Toolbar />
            <Hint />
            <FollowFrame />
          </Scene>
          <BrokenRules />
        </div>
        <Dock />
      </main>
    </div>
  );
}
