import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { MOST_LAYERS, THICKNESS, TOPSOIL, type Geology } from '@/lib/scenario/records/geology';
import { USUAL_MATERIALS } from '@/lib/scenario/records/material';
import { Button, IconButton, NumberField, NumberFields, SelectField } from '../../_ui';
import { useEditorState } from '../context';
import { IfEditing } from './editing';
import styles from './panels.module.css';

/** Metres. */
const NEW_THICKNESS = 2;

interface LayerFieldsProps {
  values: Pick<Geology, 'layers' | 'topsoil'>;
  onLayers(layers: Geology['layers']): void;
  onTopsoil(change: Pick<Geology, 'topsoil'>): void;
}

/** The layers of one geology, from the ground down. A usual material is added to the scenario as it is chosen. */
export function LayerFields({ values, onLayers, onTopsoil }: LayerFieldsProps): ReactNode {
  const materials = useEditorState((state) => state.scenario.materials);
  const { layers } = values;
  const names = [...(materials ?? []), ...USUAL_MATERIALS].map(({ name }) => name);
  const last = layers[layers.length - 1];
  return (
    <>
      <NumberFields
        specs={{ topsoil: TOPSOIL }}
        values={values}
        whenEmpty={{ topsoil: 'none' }}
        onChange={onTopsoil}
      />
      {layers.map((layer, index) => (
        <div key={index} className={styles.layer} role="group" aria-label={`Layer ${index + 1}`}>
          <SelectField<string>
            label={layer === last && index > 0 ? 'Below that' : `Layer ${index + 1}`}
            options={Object.fromEntries([...names, layer.material].map((name) => [name, name]))}
            value={layer.material}
            onChange={(material) => onLayers(layers.with(index, { ...layer, material }))}
          />
          <IfEditing>
            {layers.length > 1 && (
              <IconButton
                icon={X}
                label={`Delete layer ${index + 1}`}
                onClick={() => onLayers(layers.toSpliced(index, 1))}
              />
            )}
          </IfEditing>
          {layer !== last && (
            <NumberField
              isCompact
              spec={THICKNESS}
              value={layer.thickness}
              onChange={(thickness) => onLayers(layers.with(index, { ...layer, thickness }))}
            />
          )}
        </div>
      ))}
      <IfEditing>
        {layers.length < MOST_LAYERS && (
          <div className="row">
            <Button
              icon={Plus}
              onClick={() =>
                onLayers([...layers.with(-1, { ...last, thickness: NEW_THICKNESS }), { material: 'Rock' }])
              }
            >
              Add a layer below
            </Button>
          </div>
        )}
      </IfEditing>
    </>
  );
}
