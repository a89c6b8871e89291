import { Pentagon, Spline } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { dragOf } from '@/lib/editor/tool-state';
import { selectedZone, withCornerAt } from '@/lib/editor/zones';
import type { ZoneRule } from '@/lib/land';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import {
  cornersOf,
  ZONE_HEADROOM,
  ZONE_PRICE,
  ZONE_RULE_HELP,
  ZONE_RULE_LABELS,
  ZONE_WIDTH,
} from '@/lib/scenario/records/zone';
import type { ScenarioZone } from '@/lib/scenario/scenario';
import { Button, NumberFields, SelectField } from '../../../_ui';
import { DASHED_ZONE_RULE, ZONE_COLOURS, ZoneLayer } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import { OpenRecord, RecordRow } from '../../parts/lists';
import styles from '../../parts/panels.module.css';
import { SketchField } from '../../parts/PositionField';
import { bringIntoView, LongList, Section } from '../../parts/Section';
import { CornerList } from './CornerList';
import { MOST_CORNER_PINS, ZonePins } from './ZonePins';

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

function ZoneList(): ReactNode {
  const editor = useEditor();
  const zones = useEditorState((state) => state.scenario.zones);
  const selected = useEditorState(selectedZone);
  const tool = useEditorState((state) => state.tool);
  const canEdit = useEditorState((state) => state.canEdit);
  return (
    <Section title="Zones">
      {zones.length === 0 && (
        <p className="muted">
          {canEdit
            ? 'Mark ground that routes must avoid, bridge, or pay more to cross.'
            : 'There are no zones.'}
        </p>
      )}
      <IfEditing>
        <div className="row">
          <Button icon={Pentagon} aria-pressed={tool === 'area'} onClick={() => editor.tools.choose('area')}>
            Draw an area
          </Button>
          <Button icon={Spline} aria-pressed={tool === 'line'} onClick={() => editor.tools.choose('line')}>
            Draw a line
          </Button>
        </div>
        <SketchField tab="land" />
      </IfEditing>
      <LongList noun="zones" onDeleteAll={() => editor.zones.deleteAll()}>
        {zones.map((zone) => (
          <li key={zone.id}>
            {zone === selected ? (
              <OpenZone zone={zone} />
            ) : (
              <RecordRow
                name={zone.name}
                note={ZONE_RULE_LABELS[zone.rule]}
                icon={<span className={styles.swatch} style={{ background: ZONE_COLOURS[zone.rule] }} />}
                onClick={() => editor.zones.select(zone.id)}
              />
            )}
          </li>
        ))}
      </LongList>
    </Section>
  );
}

function OpenZone({ zone }: { zone: ScenarioZone }): ReactNode {
  const { doc, zones } = useEditor();
  const change = (values: Partial<ScenarioZone>): void => changeRecord(doc, 'zones', zone.id, values);
  const numbers = { values: zone, onChange: change };
  return (
    <OpenRecord ref={bringIntoView} list="zones" record={zone} noun="zone">
      <SelectField
        label="Rule"
        options={ZONE_RULE_LABELS}
        value={zone.rule}
        help={ZONE_RULE_HELP[zone.rule]}
        onChange={(rule) => zones.setRule(zone, rule)}
      />
      {zone.rule === 'cost' && <NumberFields {...numbers} specs={{ price: ZONE_PRICE }} />}
      {zone.geometry.type === 'LineString' && <NumberFields {...numbers} specs={{ width: ZONE_WIDTH }} />}
      {zone.rule !== 'avoid' && (
        <NumberFields {...numbers} specs={{ headroom: ZONE_HEADROOM }} whenEmpty={{ headroom: 'none' }} />
      )}
      {cornersOf(zone).flat().length > MOST_CORNER_PINS ? (
        <p className="muted">With more than {MOST_CORNER_PINS} corners, it cannot be reshaped here.</p>
      ) : (
        <CornerList zone={zone} />
      )}
    </OpenRecord>
  );
}
