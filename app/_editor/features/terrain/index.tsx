import { Mountain } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { activeRun } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { populationMapOf } from '@/lib/land';
import { changeScenario } from '@/lib/scenario/edits/scenario-edits';
import { WATER_HEADROOM, WATER_LEVEL } from '@/lib/scenario/records/head';
import { depthOf, widthOf } from '@/lib/terrain/height-field';
import { ImportDialog, TerrainCredit } from '../../../_home/ImportDialog';
import { useFiles } from '../../../_home/use-files';
import { Button, NumberField, NumberFields, useUnits } from '../../../_ui';
import { LandscapeLayers, useLook } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { Section } from '../../parts/Section';
import type { Feature } from '../../parts/feature';
import { useLand } from '../../parts/hooks';
import { Facts } from '../../parts/lists';

export const TERRAIN: Feature = { panels: { land: TerrainPanel }, Layers: Ground };

function TerrainPanel(): ReactNode {
  const units = useUnits();
  const { doc, landscape, zones } = useEditor();
  const waterLevel = useEditorState((state) => state.scenario.waterLevel);
  const waterHeadroom = useEditorState((state) => state.scenario.waterHeadroom);
  const { field, range, frame } = landscape;
  const facts = {
    Size: `${units.length(widthOf(field))} × ${units.length(depthOf(field))}`,
    Heights: `${units.number(range.min, 'm')} to ${units.amount(range.max, 'm')}`,
    Cell: units.cell(field.spacing),
    Coordinates: frame.crs ? `metres in ${frame.crs.name}` : 'its own, in metres',
  };
  return (
    <>
      <Section title="Water">
        <NumberField
          spec={WATER_LEVEL}
          value={waterLevel}
          onChange={(level) => zones.setWaterLevel(level)}
          empty={{ label: 'none', onClear: () => zones.setWaterLevel(undefined) }}
        />
        {waterLevel !== undefined && (
          <NumberFields
            specs={{ waterHeadroom: WATER_HEADROOM }}
            values={{ waterHeadroom }}
            whenEmpty={{ waterHeadroom: 'none' }}
            onChange={(change) => changeScenario(doc, change)}
          />
        )}
      </Section>
      <Section title="About the terrain">
        <Facts facts={Object.entries(facts)} />
        <TerrainCredit credit={frame.credit} />
        <ReplaceTerrain />
      </Section>
    </>
  );
}

/** The landscape, shaded where the chosen route's search has been. */
function Ground(): ReactNode {
  const run = useEditorState(activeRun);
  const result = currentOutcome(run)?.result;
  const land = useLand();
  const population = useLook((look) => look.overlay === 'population') ? populationMapOf(land) : undefined;
  if (run?.phase === 'searching')
    return <LandscapeLayers mask={run.progress.searched} maskShows="searched" population={population} />;
  const reached = result?.status === 'no-route' ? result.reached : undefined;
  return <LandscapeLayers mask={reached} maskShows="reached" population={population} />;
}

/** Puts other elevation under the scenario, such as a finer survey of the same ground. */
function ReplaceTerrain(): ReactNode {
  const editor = useEditor();
  const canEdit = useEditorState((state) => state.canEdit);
  const [files, setFiles] = useState<File[]>();
  // What is dropped on the editor is imported into the scenario.
  const { input, pick } = useFiles(setFiles, { label: 'New terrain', takesDrops: () => false });

  if (!canEdit) return null;
  return (
    <div className="row">
      <Button icon={Mountain} onClick={pick}>
        Replace the terrain
      </Button>
      {input}
      {files && (
        <ImportDialog
          files={files}
          onClose={() => setFiles(undefined)}
          onImport={async ({ bytes }, signal) => {
            await editor.versions.replaceTerrain(bytes, signal);
            setFiles(undefined);
          }}
        />
      )}
    </div>
  );
}
