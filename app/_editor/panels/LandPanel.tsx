import type { ReactNode } from 'react';
import { setWaterLevel } from '@/lib/scenario/edits/scenario-edits';
import { WATER_LEVEL } from '@/lib/scenario/scenario';
import { depthOf, widthOf } from '@/lib/terrain/height-field';
import { TerrainCredit } from '../../_home/TerrainCredit';
import { NumberField } from '../../_ui/NumberField';
import { useUnits } from '../../_ui/use-units';
import { useEditor, useEditorState } from '../context';
import { ScenarioFields } from '../editing';
import { ReferenceList } from '../references/ReferenceList';
import { ReplaceTerrain } from '../versions/ReplaceTerrain';
import styles from './panels.module.css';
import { Section } from './Section';
import { ZoneList } from './ZoneList';

export function LandPanel(): ReactNode {
  const units = useUnits();
  const { doc, landscape } = useEditor();
  const waterLevel = useEditorState((state) => state.scenario.waterLevel);
  const { field, range, frame } = landscape;
  const facts = {
    Size: `${units.length(widthOf(field))} × ${units.length(depthOf(field))}`,
    Heights: `${units.number(range.min, 'm')} to ${units.amount(range.max, 'm')}`,
    Cell: units.cell(field.spacing),
    Coordinates: frame.crs ? `metres in ${frame.crs.name}` : 'its own, in metres',
  };
  return (
    <>
      <ScenarioFields>
        <ZoneList />
        <ReferenceList />
        <Section title="Water">
          <NumberField
            spec={WATER_LEVEL}
            value={waterLevel}
            onChange={(level) => setWaterLevel(doc, level)}
            empty={{ label: 'none', onClear: () => setWaterLevel(doc, undefined) }}
          />
        </Section>
      </ScenarioFields>
      <Section title="About the terrain">
        <dl className={styles.facts}>
          {Object.entries(facts).flatMap(([label, value]) => [
            <dt key={label}>{label}</dt>,
            <dd key={value}>{value}</dd>,
          ])}
        </dl>
        <TerrainCredit credit={frame.credit} />
        <ReplaceTerrain />
      </Section>
    </>
  );
}
