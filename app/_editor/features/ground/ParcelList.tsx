import { LandPlot, Trees } from 'lucide-react';
import type { ReactNode } from 'react';
import { idsOf } from '@/lib/editor/state';
import { changeRecord, removeRecords } from '@/lib/scenario/edits/record-edits';
import { PARCEL_PRICE } from '@/lib/scenario/records/parcel';
import type { ScenarioParcel } from '@/lib/scenario/scenario';
import { Button, CheckField, NumberFields, useUnits } from '../../../_ui';
import { PARCEL_COLOURS } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ToolButton } from '../../parts/editing';
import { OpenRecord, RecordRow, Swatch } from '../../parts/lists';
import { bringIntoView, LongList, Section } from '../../parts/Section';
import { CornerList } from '../zones/CornerList';

export function ParcelList(): ReactNode {
  const units = useUnits();
  const { doc, ground, zones } = useEditor();
  const parcels = useEditorState((state) => state.scenario.parcels) ?? [];
  const selected = useEditorState((state) => state.selection?.id);
  return (
    <Section title="Parcels and forest">
      {parcels.length === 0 && (
        <p className="muted">Measure the land taken from each owner, price it, or mark forest to clear.</p>
      )}
      <IfEditing>
        <div className="row">
          <ToolButton tool="parcel" icon={LandPlot}>
            Draw a parcel
          </ToolButton>
          {parcels.every(({ geometry }) => geometry) && (
            <Button icon={Trees} onClick={() => ground.addParcel()}>
              All forest
            </Button>
          )}
        </div>
      </IfEditing>
      <LongList noun="parcels" onDeleteAll={() => removeRecords(doc, 'parcels', idsOf(parcels))}>
        {parcels.map((parcel) => (
          <li key={parcel.id}>
            {parcel.id === selected ? (
              <OpenParcel parcel={parcel} />
            ) : (
              <RecordRow
                name={parcel.name}
                note={
                  parcel.price === undefined ? undefined : units.settingText(parcel.price, PARCEL_PRICE.unit)
                }
                icon={<Swatch colour={PARCEL_COLOURS[parcel.forest ? 'forest' : 'land']} />}
                onClick={() => zones.select(parcel.id)}
              />
            )}
          </li>
        ))}
      </LongList>
    </Section>
  );
}

function OpenParcel({ parcel }: { parcel: ScenarioParcel }): ReactNode {
  const { doc } = useEditor();
  const change = (values: Partial<ScenarioParcel>): void => changeRecord(doc, 'parcels', parcel.id, values);
  return (
    <OpenRecord ref={bringIntoView} list="parcels" record={parcel} noun="parcel">
      {!parcel.geometry && <p className="note">It holds everywhere.</p>}
      <ParcelFields values={parcel} onChange={change} />
      <CornerList />
    </OpenRecord>
  );
}

type Values = Pick<ScenarioParcel, 'price' | 'forest'>;

export function ParcelFields({
  values,
  onChange,
}: {
  values: Values;
  onChange(change: Values): void;
}): ReactNode {
  return (
    <>
      <NumberFields
        specs={{ price: PARCEL_PRICE }}
        values={values}
        whenEmpty={{ price: 'the road’s' }}
        onChange={onChange}
      />
      <CheckField
        label="Forest, to be cleared"
        checked={!!values.forest}
        onChange={(forest) => onChange({ forest: forest || undefined })}
      />
    </>
  );
}
