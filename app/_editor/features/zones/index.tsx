import { Pentagon, Spline } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { dragOf } from '@/lib/editor/tool-state';
import { selectedZone, withCornerAt } from '@/lib/editor/zones';
import type { ZoneRule } from '@/lib/land';
import { keysOf } from '@/lib/scenario/number-spec';
import { DASHED_ZONE_RULE, ZONE_COLOURS, ZoneLayer } from '../../../_viewport';
import { useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { ZoneList } from './ZoneList';
import { ZonePins } from './ZonePins';

export const ZONES: Feature = {
  tab: { id: 'land', label: 'Zones', name: 'Zones and water' },
  panels: { land: ZoneList },
  toolIcons: { area: Pentagon, line: Spline },
  Layers: () => (
    <>
      {keysOf(ZONE_COLOURS).map((rule) => (
        <ZonesOfRule key={rule} rule={rule} />
      ))}
      <SelectedZone />
    </>
  ),
  Pins: ZonePins,
};

function ZonesOfRule({ rule }: { rule: ZoneRule }): ReactNode {
  const zones = useEditorState((state) => state.scenario.zones);
  const shapes = useMemo(
    () => zones.filter((zone) => zone.rule === rule).map(({ geometry }) => geometry),
    [zones, rule],
  );
  return <ZoneLayer shapes={shapes} colour={ZONE_COLOURS[rule]} dashed={rule === DASHED_ZONE_RULE} />;
}

function SelectedZone(): ReactNode {
  const zone = useEditorState(selectedZone);
  const drag = useEditorState((state) => dragOf(state, 'corner'));
  const shapes = useMemo(
    () => (zone ? [drag ? withCornerAt(zone, drag, drag.point) : zone.geometry] : []),
    [zone, drag],
  );
  const { rule = 'avoid' } = zone ?? {};
  return <ZoneLayer shapes={shapes} colour={ZONE_COLOURS[rule]} bold dashed={rule === DASHED_ZONE_RULE} />;
}
