import { ArrowDownToLine, ArrowUpFromLine, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { selectedPit } from '@/lib/editor/ground';
import { inspectedRules } from '@/lib/editor/inspected';
import { idsOf } from '@/lib/editor/state';
import { dragOf } from '@/lib/editor/tool-state';
import { PIT_KINDS, type PitKind } from '@/lib/land';
import { changeRecord, removeRecords } from '@/lib/scenario/edits/record-edits';
import { PIT_KIND_LABELS, PIT_NUMBERS } from '@/lib/scenario/records/pit';
import type { ScenarioPit } from '@/lib/scenario/scenario';
import { Button, NumberFields, SelectField, useUnits } from '../../../_ui';
import { Pin } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import { useDrag } from '../../parts/hooks';
import { OpenRecord, RecordRow } from '../../parts/lists';
import { PointRow } from '../../parts/PointRow';
import { bringIntoView, LongList, Section } from '../../parts/Section';

const ICONS: Record<PitKind, LucideIcon> = { borrow: ArrowUpFromLine, spoil: ArrowDownToLine };

export function PitList(): ReactNode {
  const units = useUnits();
  const { doc, ground } = useEditor();
  const pits = useEditorState((state) => state.scenario.pits) ?? [];
  const selected = useEditorState(selectedPit);
  const placing = useEditorState((state) => state.tool === 'pit' && state.pitKind);
  const lacksHaul = useEditorState((state) => {
    const design = inspectedRules(state)?.design;
    return design !== undefined && !design.prices.haul;
  });
  return (
    <Section title="Pits">
      <p className="muted">
        With no pit of a kind, that earth is had or left anywhere along the road.
        {lacksHaul && pits.length > 0 && ' Pits count only where haul has a price, and this road’s has none.'}
      </p>
      <IfEditing>
        <div className="row">
          {PIT_KINDS.map((kind) => (
            <Button
              key={kind}
              icon={ICONS[kind]}
              aria-pressed={placing === kind}
              aria-label={`Place a ${kind} pit`}
              onClick={() => ground.choosePit(kind)}
            >
              {PIT_KIND_LABELS[kind]}
            </Button>
          ))}
        </div>
      </IfEditing>
      <LongList noun="pits" onDeleteAll={() => removeRecords(doc, 'pits', idsOf(pits))}>
        {pits.map((pit) => {
          const Icon = ICONS[pit.kind];
          const note = pit.capacity === undefined ? undefined : units.amount(pit.capacity, 'm³');
          return (
            <li key={pit.id}>
              {pit === selected ? (
                <OpenPit pit={pit} />
              ) : (
                <RecordRow
                  name={pit.name}
                  note={note}
                  icon={<Icon size={14} />}
                  onClick={() => ground.select('pit', pit.id)}
                />
              )}
            </li>
          );
        })}
      </LongList>
    </Section>
  );
}

function OpenPit({ pit }: { pit: ScenarioPit }): ReactNode {
  const { doc, ground } = useEditor();
  const change = (values: Partial<ScenarioPit>): void => changeRecord(doc, 'pits', pit.id, values);
  return (
    <OpenRecord ref={bringIntoView} list="pits" record={pit} noun="pit">
      <SelectField
        label="Kind"
        options={PIT_KIND_LABELS}
        value={pit.kind}
        onChange={(kind) => change({ kind })}
      />
      <NumberFields
        specs={PIT_NUMBERS}
        values={pit}
        whenEmpty={{ capacity: 'no limit', price: 'the road’s' }}
        onChange={change}
      />
      <ul>
        <PointRow label="Pit" mark="P" point={pit} onPoint={(point) => ground.movePit(pit, point)}>
          {null}
        </PointRow>
      </ul>
    </OpenRecord>
  );
}

export function PitPins(): ReactNode {
  return useEditorState((state) => state.scenario.pits)?.map((pit) => <PitPin key={pit.id} pit={pit} />);
}

function PitPin({ pit }: { pit: ScenarioPit }): ReactNode {
  const { tools, ground } = useEditor();
  const isSelected = useEditorState((state) => selectedPit(state) === pit);
  const held = useEditorState((state) => dragOf(state, 'pit'));
  const Icon = ICONS[pit.kind];
  return (
    <Pin
      point={held?.id === pit.id ? held.point : pit}
      label={pit.name}
      look="site"
      selected={isSelected}
      onClick={() => tools.clickPin(pit, 'pit', () => ground.select('pit', pit.id))}
      drag={useDrag({ kind: 'pit', id: pit.id })}
    >
      <Icon size={12} strokeWidth={2.5} />
    </Pin>
  );
}
