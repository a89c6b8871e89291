import { memo, useState, type ReactNode } from 'react';
import { toDecimetre, type Point } from '@/lib/geometry/point';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { Pin, type PinDrag } from '../../_viewport/Pin';
import { useEditor, useEditorState } from '../context';
import { reportingFaults } from '../faults';
import { allSites, selectedSite, selectSite, shiftSite, SITE_ICONS } from './sites';
import styles from './sites.module.css';

export function SitePins(): ReactNode {
  return useEditorState(allSites).map((site) => <SitePin key={site.id} site={site} />);
}

const SitePin = memo(function SitePin({ site }: { site: ScenarioSite }): ReactNode {
  const editor = useEditor();
  const isSelected = useEditorState((state) => selectedSite(state) === site);
  const canEdit = useEditorState((state) => state.canEdit);
  const [held, setHeld] = useState<Point>();
  const drag: PinDrag = {
    move: setHeld,
    drop(point) {
      reportingFaults(() => shiftSite(editor, site, toDecimetre(point)));
      setHeld(undefined);
    },
    cancel: () => setHeld(undefined),
  };
  const Icon = SITE_ICONS[site.kind];
  return (
    <Pin
      point={held ?? site}
      label={site.name}
      look="site"
      selected={isSelected}
      onClick={() => selectSite(editor, site.id)}
      drag={canEdit ? drag : undefined}
    >
      <Icon size={12} strokeWidth={2.5} />
      {(isSelected || site.kind === 'town') && <span className={styles.caption}>{site.name}</span>}
    </Pin>
  );
});
