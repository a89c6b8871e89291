import { Globe, Plus, Stone } from 'lucide-react';
import type { ReactNode } from 'react';
import { idsOf } from '@/lib/editor/state';
import { deleteMaterial, renameMaterial, setLayers } from '@/lib/scenario/edits/ground-edits';
import { changeRecord, removeRecords } from '@/lib/scenario/edits/record-edits';
import { MATERIAL_NUMBERS } from '@/lib/scenario/records/material';
import type { ScenarioGeology, ScenarioMaterial } from '@/lib/scenario/scenario';
import { Button, Fault, NumberFields, useUnits } from '../../../_ui';
import { materialColour } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ToolButton } from '../../parts/editing';
import { useLand } from '../../parts/hooks';
import { LayerFields } from '../../parts/LayerFields';
import { OpenRecord, RecordRow, Swatch } from '../../parts/lists';
import styles from '../../parts/panels.module.css';
import { SketchField } from '../../parts/PositionField';
import { bringIntoView, LongList, Section } from '../../parts/Section';
import { CornerList } from '../zones/CornerList';

export function GeologyList(): ReactNode {
  const { doc, ground, zones } = useEditor();
  const geology = useEditorState((state) => state.scenario.geology) ?? [];
  const materials = useEditorState((state) => state.scenario.materials);
  const selected = useEditorState((state) => state.selection?.id);
  return (
    <Section title="Geology">
      <p className="muted">
        {geology.length === 0
          ? 'All ground is one material, at each road’s own price and slope. Draw or import layers of soil and rock.'
          : 'Where areas overlap, the last holds.'}
      </p>
      <Fault>{useLand().geologyFault}</Fault>
      <IfEditing>
        <div className="row">
          {geology.length === 0 && (
            <Button icon={Globe} onClick={() => ground.addGeology()}>
              Layers everywhere
            </Button>
          )}
          <ToolButton tool="geology" icon={Stone}>
            Draw geology
          </ToolButton>
        </div>
        <SketchField tab="ground" />
      </IfEditing>
      <LongList noun="areas of geology" onDeleteAll={() => removeRecords(doc, 'geology', idsOf(geology))}>
        {geology.map((area) => (
          <li key={area.id}>
            {area.id === selected ? (
              <OpenGeology area={area} />
            ) : (
              <RecordRow
                name={area.name}
                note={area.layers
                  .slice(0, 2)
                  .map(({ material }) => material)
                  .join(' on ')}
                icon={<Swatch colour={materialColour(materials, area.layers[0].material)} />}
                onClick={() => zones.select(area.id)}
              />
            )}
          </li>
        ))}
      </LongList>
    </Section>
  );
}

function OpenGeology({ area }: { area: ScenarioGeology }): ReactNode {
  const editor = useEditor();
  return (
    <OpenRecord ref={bringIntoView} list="geology" record={area} noun="geology">
      {!area.geometry && <p className="note">It holds everywhere.</p>}
      <LayerFields
        values={area}
        onLayers={(layers) => editor.attempt(() => setLayers(editor.doc, area.id, layers))}
        onTopsoil={(change) => changeRecord(editor.doc, 'geology', area.id, change)}
      />
      <CornerList />
    </OpenRecord>
  );
}

export function MaterialList(): ReactNode {
  const units = useUnits();
  const { ground } = useEditor();
  const materials = useEditorState((state) => state.scenario.materials);
  const selected = useEditorState((state) => state.selection?.id);
  if (!materials) return null;
  const add = (
    <IfEditing>
      <Button look="quiet" icon={Plus} aria-label="Add a material" onClick={() => ground.addMaterial()}>
        Add
      </Button>
    </IfEditing>
  );
  return (
    <Section title="Materials" actions={add}>
      <ul className={styles.items}>
        {materials.map((material) => (
          <li key={material.id}>
            {material.id === selected ? (
              <OpenMaterial material={material} />
            ) : (
              <RecordRow
                name={material.name}
                note={`${units.settingText(material.cut, 'per m³')}, ${material.cutSlope} : 1`}
                icon={<Swatch colour={materialColour(materials, material.name)} />}
                onClick={() => ground.select('material', material.id)}
              />
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function OpenMaterial({ material }: { material: ScenarioMaterial }): ReactNode {
  const { doc } = useEditor();
  return (
    <OpenRecord
      ref={bringIntoView}
      list="materials"
      record={material}
      noun="material"
      onRename={(name) => renameMaterial(doc, material.id, name)}
      onDelete={() => deleteMaterial(doc, material.id)}
    >
      <NumberFields
        specs={MATERIAL_NUMBERS}
        values={material}
        whenEmpty={{ usable: 1, compaction: 1, tunnel: 'the road’s' }}
        onChange={(change) => changeRecord(doc, 'materials', material.id, change)}
      />
    </OpenRecord>
  );
}
