import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../_ui/Button';
import { CommentsPanel, UnreadCount } from './comments/CommentsPanel';
import { useEditor, useEditorState } from './context';
import styles from './editor.module.css';
import { LandPanel } from './panels/LandPanel';
import { RoutePanel } from './panels/RoutePanel';
import { PartBoundary } from './PartBoundary';
import { SitesPanel } from './sites/SitesPanel';
import { VersionsPanel } from './versions/VersionsPanel';

const TABS = [
  { tab: 'route', label: 'Routes', Panel: RoutePanel },
  { tab: 'land', label: 'Zones', Panel: LandPanel },
  { tab: 'sites', label: 'Sites', Panel: SitesPanel },
  { tab: 'comments', label: 'Comments', Panel: CommentsPanel },
  { tab: 'versions', label: 'Versions', Panel: VersionsPanel },
] as const;

/** Beside the landscape. On an upright screen it is below, and can be folded down to its tabs. */
export function SidePanel(): ReactNode {
  const editor = useEditor();
  const shown = useEditorState((state) => state.tab);
  const isFolded = useEditorState((state) => state.isPanelFolded);
  const tabs = TABS.filter(({ tab }) => tab !== 'comments' || !editor.versionId);
  return (
    <aside className={styles.side} data-folded={isFolded}>
      <nav className={styles.tabs} aria-label="Panels">
        {tabs.map(({ tab, label }) => (
          <button
            key={tab}
            aria-label={tab === 'land' ? 'Zones and water' : undefined}
            aria-pressed={tab === shown}
            onClick={() => editor.set({ tab, isPanelFolded: false })}
          >
            {label}
            {tab === 'comments' && <UnreadCount />}
          </button>
        ))}
        <span className={styles.fold}>
          <IconButton
            icon={isFolded ? ChevronUp : ChevronDown}
            label={isFolded ? 'Show the panel' : 'Hide the panel'}
            aria-expanded={!isFolded}
            onClick={() => editor.set({ isPanelFolded: !isFolded })}
          />
        </span>
      </nav>
      {tabs.map(({ tab, Panel }) => (
        // Hidden and not removed, so that what was typed or opened there stays.
        <div key={tab} className={styles.panel} hidden={tab !== shown}>
          <PartBoundary name="This panel">
            <Panel />
          </PartBoundary>
        </div>
      ))}
    </aside>
  );
}
