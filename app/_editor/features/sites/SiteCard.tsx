import type { ReactNode } from 'react';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import {
  SITE_KIND_LABELS,
  SITE_NUMBERS,
  USUAL_TURBINE,
  weightOf,
  type SiteKind,
} from '@/lib/scenario/records/site';
import { COORDINATE } from '@/lib/scenario/records/waypoint';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { SelectField } from '../../../_ui/choices';
import { NumberField } from '../../../_ui/NumberField';
import { useEditor } from '../../context';
import { IfEditing } from '../../parts/editing';
import { RecordHeading } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import { PositionField } from '../../parts/PositionField';
import { TownCard } from '../towns/TownCard';

const OWN_NUMBERS: Partial<Record<SiteKind, (keyof typeof SITE_NUMBERS)[]>> = {
  town: ['population'],
  turbine: ['hubHeight', 'rotorDiameter'],
};

export function SiteCard({ site, tick }: { site: ScenarioSite; tick: ReactNode }): ReactNode {
  const editor = useEditor();
  const change = (values: Partial<ScenarioSite>): void => changeRecord(editor.doc, 'sites', site.id, values);
  // A generated town's population is part of its character.
  const ownNumbers = site.kind === 'town' && site.settlement ? [] : (OWN_NUMBERS[site.kind] ?? []);
  const whereAbsent = {
    ...USUAL_TURBINE,
    population: 'none',
    weight: weightOf({ ...site, weight: undefined }),
  };
  return (
    <>
      <div className={panels.item}>
        {tick}
        <RecordHeading list="sites" record={site} noun="site" />
      </div>
      <div className={panels.details}>
        {site.kind === 'town' && <TownCard site={site} />}
        <SelectField
          label="Kind"
          options={SITE_KIND_LABELS}
          value={site.kind}
          onChange={(kind) => change({ kind })}
        />
        {(['x', 'y'] as const).map((axis) => (
          <NumberField
            key={axis}
            spec={{ ...COORDINATE, label: axis === 'x' ? 'Easting' : 'Northing' }}
            value={site[axis]}
            onChange={(value) => editor.sites.move(site, { ...site, [axis]: value })}
          />
        ))}
        <IfEditing>
          <PositionField
            label="Move to coordinates"
            placeholder="Paste coordinates to move it"
            onEnter={(text) => editor.sites.moveToWritten(site, text)}
          />
        </IfEditing>
        {[...ownNumbers, 'weight' as const].map((key) => (
          <NumberField
            key={key}
            spec={SITE_NUMBERS[key]}
            value={site[key]}
            onChange={(value) => change({ [key]: value })}
            empty={{ label: whereAbsent[key], onClear: () => change({ [key]: undefined }) }}
          />
        ))}
      </div>
    </>
  );
}
