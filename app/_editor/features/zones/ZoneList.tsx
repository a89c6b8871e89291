import { Pentagon, Spline, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { selectedZone } from '@/lib/editor/zones';
import { changeRecord, removeRecords } from '@/lib/scenario/edits/record-edits';
import {
  cornersOf,
  ZONE_HEADROOM,
  ZONE_PRICE,
  ZONE_RULE_HELP,
  ZONE_RULE_LABELS,
  ZONE_WIDTH,
} from '@/lib/scenario/records/zone';
import type { ScenarioZone } from '@/lib/scenario/scenario';
import { Button, IconButton } from '../../../_ui/Button';
import { SelectField } from '../../../_ui/choices';
import { NameField } from '../../../_ui/NameField';
import { NumberField } from '../../../_ui/NumberField';
import { ZONE_COLOURS } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import styles from '../../parts/panels.module.css';
import { bringIntoView, LongList, Section } from '../../parts/Section';
import { MOST_CORNER_PINS } from './ZonePins';

export function ZoneList(): ReactNode {
  const editor = useEditor();
  const zones = useEditorState((state) => state.scenario.zones);
  const selected = useEditorState(selectedZone);
  const tool = useEditorState((state) => state.tool);
  const canEdit = useEditorState((state) => state.canEdit);
  return (
    <Section title="Zones">
      {zones.length === 0 && (
        <p className={styles.muted}>
          {canEdit
            ? 'Mark ground that routes must avoid, bridge, or pay more to cross.'
            : 'There are no zones.'}
        </p>
      )}
      <IfEditing>
        <div className={styles.row}>
          <Button icon={Pentagon} aria-pressed={tool === 'area'} onClick={() => editor.tools.choose('area')}>
            Draw an area
          </Button>
          <Button icon={Spline} aria-pressed={tool === 'line'} onClick={() => editor.tools.choose('line')}>
            Draw a line
          </Button>
        </div>
      </IfEditing>
      <LongList noun="zones" onDeleteAll={() => editor.zones.deleteAll()}>
        {zones.map((zone) =>
          zone === selected ? (
            <OpenZone key={zone.id} zone={zone} />
          ) : (
            <li key={zone.id}>
              <button className={styles.item} onClick={() => editor.zones.select(zone.id)}>
                <span className={styles.swatch} style={{ background: ZONE_COLOURS[zone.rule] }} />
                <span className={styles.title}>{zone.name}</span>
                <span className={styles.muted}>{ZONE_RULE_LABELS[zone.rule]}</span>
              </button>
            </li>
          ),
        )}
      </LongList>
    </Section>
  );
}

function OpenZone({ zone }: { zone: ScenarioZone }): ReactNode {
  const { doc } = useEditor();
  const change = (values: Partial<ScenarioZone>): void => changeRecord(doc, 'zones', zone.id, values);
  return (
    <li ref={bringIntoView} className={styles.opened}>
      <div className={styles.item}>
        <NameField label="Zone name" name={zone.name} onRename={(name) => change({ name })} />
        <IfEditing>
          <IconButton
            icon={Trash2}
            label="Delete the zone"
            onClick={() => removeRecords(doc, 'zones', [zone.id])}
          />
        </IfEditing>
      </div>
      <div className={styles.details}>
        <SelectField
          label="Rule"
          options={ZONE_RULE_LABELS}
          value={zone.rule}
          help={ZONE_RULE_HELP[zone.rule]}
          onChange={(rule) => change({ rule, price: zone.price ?? 0 })}
        />
        {zone.rule === 'cost' && (
          <NumberField spec={ZONE_PRICE} value={zone.price} onChange={(price) => change({ price })} />
        )}
        {zone.geometry.type === 'LineString' && (
          <NumberField spec={ZONE_WIDTH} value={zone.width} onChange={(width) => change({ width })} />
        )}
        {zone.rule !== 'avoid' && (
          <NumberField
            spec={ZONE_HEADROOM}
            value={zone.headroom}
            onChange={(headroom) => change({ headroom })}
            empty={{ label: 'none', onClear: () => change({ headroom: undefined }) }}
          />
        )}
        {cornersOf(zone).flat().length > MOST_CORNER_PINS && (
          <p className={styles.muted}>
            With more than {MOST_CORNER_PINS} corners, it cannot be reshaped here.
          </p>
        )}
      </div>
    </li>
  );
}
