import { Castle, Trash2 } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { BuiltUp } from '@/lib/landscape/buildings/districts';
import { removeRecords } from '@/lib/scenario/edits/record-edits';
import { importedFootprintsOf } from '@/lib/scenario/land';
import { footprintsIn } from '@/lib/scenario/records/building-set';
import { TOWN_OPTIONS } from '@/lib/scenario/records/settlement';
import { townPlansOf } from '@/lib/scenario/town-plans';
import {
  Button,
  CheckField,
  Disclosure,
  formatNumber,
  IconButton,
  NumberFields,
  Working,
} from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { Section } from '../../parts/Section';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import panels from '../../parts/panels.module.css';

export const TOWNS: Feature = { panels: { sites: BuildingList }, useScenery: useBuiltUp };

/** Undefined where there is nothing to draw, so that none of the code that draws it is loaded. */
function useBuiltUp(): { builtUp?: BuiltUp } {
  const plans = useEditorState((state) => townPlansOf(state.scenario));
  const outlines = useEditorState((state) => importedFootprintsOf(state.scenario));
  return useMemo(
    () => (plans.length > 0 || outlines ? { builtUp: { plans, outlines: outlines ?? [] } } : {}),
    [plans, outlines],
  );
}

function BuildingList(): ReactNode {
  const { doc } = useEditor();
  const sets = useEditorState((state) => state.scenario.buildings);
  if (!sets) return null;
  return (
    <Section title="Imported buildings">
      <ul className={panels.items}>
        {sets.map((set) => (
          <li key={set.id} className={`${panels.item} ${panels.inset}`}>
            <span className={panels.title}>{set.name}</span>
            <span className="muted">{formatNumber(footprintsIn(set).length)}</span>
            <IfEditing>
              <IconButton
                icon={Trash2}
                label={`Delete ${set.name}`}
                onClick={() => removeRecords(doc, 'buildings', [set.id])}
              />
            </IfEditing>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function GenerateTowns(): ReactNode {
  const { towns } = useEditor();
  const { isRunning, progress = 0, cancel } = useStore(towns.job);
  const isBuildingOne = useEditorState((state) => state.townInProgress !== undefined);
  const [options, setOptions] = useState({ count: 4, seed: 1 });
  const [withHighways, setHighways] = useState(true);
  return (
    <Disclosure title="Made-up towns">
      <p className="muted">Towns with streets and houses, near water, resources and flat land.</p>
      <NumberFields
        specs={TOWN_OPTIONS}
        keys={['count', 'seed']}
        values={options}
        onChange={(change) => setOptions({ ...options, ...change })}
      />
      <CheckField label="Join them by highways" checked={withHighways} onChange={setHighways} />
      {isRunning && !isBuildingOne ? (
        <Working label="Building" share={progress} onCancel={cancel} />
      ) : (
        <div className="row">
          <Button
            icon={Castle}
            usesFields
            disabled={isRunning}
            onClick={() => towns.generate(options, withHighways)}
          >
            Generate towns
          </Button>
        </div>
      )}
    </Disclosure>
  );
}
