import { useEffect, useRef, type ReactNode } from 'react';
import { useEditor } from '../context';
import { isTyping } from '../parts/hooks';
import { PartBoundary } from '../parts/PartBoundary';
import { Slot } from './features';
import { Header } from './Header';
import { Scene } from './Scene';
import styles from './shell.module.css';
import { ShortcutsDialog } from './ShortcutsDialog';
import { SidePanel } from './SidePanel';

export function EditorPage(): ReactNode {
  const stage = useRef<HTMLElement>(null);
  useKeys();
  return (
    <div className={styles.page}>
      {/* Not a link: the address's fragment holds the scenario's key. */}
      <button className={styles.skip} onClick={() => stage.current?.focus()}>
        Skip to the terrain
      </button>
      <Header />
      <SidePanel />
      <main ref={stage} className={styles.stage} tabIndex={-1}>
        <Slot name="Banner" />
        <div className={styles.scene}>
          <PartBoundary name="The terrain">
            <Scene />
            <Slot name="Overlay" />
          </PartBoundary>
        </div>
        <Slot name="Dock" />
      </main>
      <ShortcutsDialog />
    </div>
  );
}

/** Hands the editor every key that is not meant for the control with the focus. */
function useKeys(): void {
  const { tools } = useEditor();
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const pressesButton = event.key === 'Enter' && document.activeElement?.matches('button, summary, a');
      if (!isTyping(event) && !pressesButton) tools.press(event);
    };
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [tools]);
}
