import { Pentagon, Spline } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { dragOf } from '@/lib/editor/tool-state';
import { selectedShape, selectedZone, withCornerAt } from '@/lib/editor/zones';
import type { ZoneRule } from '@/lib/land';
import { WIDEST_STREAM } from '@/lib/road';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import {
  ZONE_HEADROOM,
  ZONE_PRICE,
  ZONE_RULE_HELP,
  ZONE_RULE_LABELS,
  ZONE_WIDTH,
} from '@/lib/scenario/records/zone';
import type { ScenarioZone } from '@/lib/scenario/scenario';
import { Button, NumberFields, SelectField, useUnits } from '../../../_ui';
import { DASHED_ZONE_RULE, SKETCH_COLOUR, ZONE_COLOURS, ZoneLayer } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import { OpenRecord, RecordRow, Swatch } from '../../parts/lists';
import { SketchField } from '../../parts/PositionField';
import { bringIntoView, LongList, Section } from '../../parts/Section';
import { CornerList } from './CornerList';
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
  const shape = useEditorState(selectedShape);
  const rule = useEditorState((state) => selectedZone(state)?.rule);
  const drag = useEditorState((state) => dragOf(state, 'corner'));
  const shapes = useMemo(
    () => (shape ? [drag ? withCornerAt(shape, drag, drag.point) : shape.geometry] : []),
    [shape, drag],
  );
  return (
    <ZoneLayer
      shapes={shapes}
      colour={rule ? ZONE_COLOURS[rule] : SKETCH_COLOUR}
      bold
      dashed={rule === DASHED_ZONE_RULE}
    />
  );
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
                icon={<Swatch colour={ZONE_COLOURS[zone.rule]} />}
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
  const units = useUnits();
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
      {zone.rule === 'water' && zone.geometry.type === 'LineString' && (
        <p className="note">
          Under a design rainfall, a culvert may cross a stream up to {units.cell(WIDEST_STREAM)} wide.
        </p>
      )}
      <CornerList />
    </OpenRecord>
  );
}
