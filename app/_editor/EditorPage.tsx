import { useRef, type ReactNode } from 'react';
import { BrokenRules } from './design/BrokenRules';
import { Dock } from './design/Dock';
import styles from './editor.module.css';
import { Header } from './Header';
import { PartBoundary } from './PartBoundary';
import { Scene } from './Scene';
import { SidePanel } from './SidePanel';
import { LossBanner } from './together/LossBanner';
import { RefusalBanner } from './together/RefusalBanner';
import { ShortcutsDialog } from './tools/ShortcutsDialog';
import { useShortcuts } from './tools/use-shortcuts';
import { VersionBanner } from './versions/VersionBanner';

export function EditorPage({ onDiscardEdits }: { onDiscardEdits(): void }): ReactNode {
  const stage = useRef<HTMLElement>(null);
  useShortcuts();
  return (
    <div className={styles.page}>
      {/* Not a link: the address's fragment holds the scenario's key. */}
      <button className={styles.skip} onClick={() => stage.current?.focus()}>
        Skip to the terrain
      </button>
      <Header />
      <SidePanel />
      <main ref={stage} className={styles.stage} tabIndex={-1}>
        <RefusalBanner onDiscardEdits={onDiscardEdits} />
        <LossBanner />
        <VersionBanner />
        <div className={styles.scene}>
          <PartBoundary name="The terrain">
            <Scene />
            <BrokenRules />
          </PartBoundary>
        </div>
        <Dock />
      </main>
      <ShortcutsDialog />
    </div>
  );
}
