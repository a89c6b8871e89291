import { Fan, House, Split, Star, Trees, type LucideIcon } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { isLeftOut } from '@/lib/editor/networks';
import { allSites, selectedSite } from '@/lib/editor/sites';
import type { EditorState } from '@/lib/editor/state';
import type { SiteKind } from '@/lib/scenario/records/site';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { Pin } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { useDrag } from '../../parts/hooks';
import styles from './sites.module.css';

export const SITE_ICONS: Record<SiteKind, LucideIcon> = {
  town: House,
  turbine: Fan,
  landing: Trees,
  junction: Split,
  interest: Star,
};

export function isNamedOnPin(state: EditorState, site: ScenarioSite): boolean {
  return site.kind === 'town' || site === selectedSite(state);
}

export function SitePins(): ReactNode {
  return useEditorState(allSites).map((site) => <SitePin key={site.id} site={site} />);
}

const SitePin = memo(function SitePin({ site }: { site: ScenarioSite }): ReactNode {
  const editor = useEditor();
  const isSelected = useEditorState((state) => selectedSite(state) === site);
  const isNamed = useEditorState((state) => isNamedOnPin(state, site));
  const isDimmed = useEditorState((state) => state.tab === 'sites' && isLeftOut(state, site.id));
  const held = useEditorState(({ drag }) =>
    drag?.kind === 'site' && drag.id === site.id ? drag.point : undefined,
  );
  const Icon = SITE_ICONS[site.kind];
  return (
    <Pin
      point={held ?? site}
      label={site.name}
      look="site"
      selected={isSelected}
      isDimmed={isDimmed}
      onClick={() => editor.tools.clickPin(site, 'site', () => editor.sites.select(site.id))}
      drag={useDrag({ kind: 'site', id: site.id })}
    >
      <Icon size={12} strokeWidth={2.5} />
      {isNamed && <span className={styles.caption}>{site.name}</span>}
    </Pin>
  );
});
