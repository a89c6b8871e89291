import { Crosshair, MapPinned, Network, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { activeNetwork, isLeftOut, obstacleToConnecting } from '@/lib/editor/networks';
import { allSites, selectedSite, tickedSites } from '@/lib/editor/sites';
import { changeRecord } from '@/lib/scenario/edits/record-edits';
import {
  SITE_KIND_LABELS,
  SITE_NUMBERS,
  USUAL_TURBINE,
  weightOf,
  type SiteKind,
} from '@/lib/scenario/records/site';
import { COORDINATE } from '@/lib/scenario/records/geometry';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { Button, formatNumber, IconButton, NumberFields, SelectField, Working } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ToolButton } from '../../parts/editing';
import { OpenRecord, RecordRow } from '../../parts/lists';
import panels from '../../parts/panels.module.css';
import { PositionField } from '../../parts/PositionField';
import { Section } from '../../parts/Section';
import { GenerateTowns } from '../towns';
import { TownCard } from '../towns/TownCard';
import { SITE_ICONS } from './SitePins';
import styles from './sites.module.css';

const AXES = { x: { ...COORDINATE, label: 'Easting' }, y: { ...COORDINATE, label: 'Northing' } };
const OWN_NUMBERS: Partial<Record<SiteKind, (keyof typeof SITE_NUMBERS)[]>> = {
  town: ['population'],
  turbine: ['hubHeight', 'rotorDiameter'],
};

export function SiteList(): ReactNode {
  const editor = useEditor();
  const sites = useEditorState(allSites);
  const selected = useEditorState(selectedSite);
  const siteKind = useEditorState((state) => state.siteKind);
  return (
    <Section title="Sites">
      {sites.length === 0 && (
        <p className="muted">
          Sites are the places that a network of roads serves, such as towns, turbines and landings.
          <IfEditing> Place some, or import them.</IfEditing>
        </p>
      )}
      <IfEditing>
        <SelectField
          label="New sites are"
          options={SITE_KIND_LABELS}
          value={siteKind}
          onChange={(kind) => editor.sites.chooseKind(kind)}
        />
        <div className="row">
          <ToolButton tool="site" icon={MapPinned}>
            Place sites
          </ToolButton>
          {sites.length > 1 && <HubButton />}
        </div>
        <PositionField
          label="Add sites by coordinates"
          placeholder="Or paste coordinates, and press Enter"
          onEnter={(text) => editor.sites.addWritten(text)}
        />
        <GenerateTowns />
        {sites.length > 1 && <ConnectButton />}
        {sites.length > 1 && <AllTicks />}
      </IfEditing>
      <ul className={panels.items}>
        {sites.map((site) => (
          <li key={site.id}>{site === selected ? <SiteCard site={site} /> : <SiteRow site={site} />}</li>
        ))}
      </ul>
    </Section>
  );
}

function SiteRow({ site }: { site: ScenarioSite }): ReactNode {
  const editor = useEditor();
  const Icon = SITE_ICONS[site.kind];
  const isUnserved = useEditorState((state) => isLeftOut(state, site.id));
  const people = site.kind === 'town' && site.population !== undefined && formatNumber(site.population);
  return (
    <div className={panels.item}>
      <Tick site={site} />
      <RecordRow
        name={site.name}
        note={isUnserved ? 'Not served' : people ? `${people} people` : SITE_KIND_LABELS[site.kind]}
        icon={<Icon size={14} />}
        onClick={() => editor.sites.select(site.id)}
      />
    </div>
  );
}

function Tick({ site }: { site: ScenarioSite }): ReactNode {
  const editor = useEditor();
  const isTicked = useEditorState((state) => !state.untickedSites.has(site.id));
  return (
    <IfEditing>
      <input
        type="checkbox"
        className={styles.tick}
        aria-label={`Choose ${site.name}`}
        checked={isTicked}
        onChange={() => editor.sites.toggleTick(site.id)}
      />
    </IfEditing>
  );
}

function AllTicks(): ReactNode {
  const editor = useEditor();
  const sites = useEditorState(allSites);
  const chosen = useEditorState(useShallow(tickedSites));
  const areAll = chosen.length === sites.length;
  return (
    <div className={styles.allTicks}>
      <label className="inline">
        <input
          type="checkbox"
          className={styles.tick}
          checked={areAll}
          onChange={() => editor.sites.tickOnly(areAll ? [] : sites)}
        />
        {chosen.length} of {sites.length} chosen
      </label>
      <IconButton
        icon={Trash2}
        label="Delete the chosen sites"
        disabled={chosen.length === 0}
        onClick={() => editor.sites.deleteTicked()}
      />
    </div>
  );
}

function HubButton(): ReactNode {
  const { sites } = useEditor();
  const count = useEditorState((state) => tickedSites(state).length);
  const { isRunning, cancel } = useStore(sites.hubSearch);
  if (isRunning) return <Working label="Hub" onCancel={cancel} />;
  return (
    <Button icon={Crosshair} disabled={count < 2} onClick={() => sites.findHub()}>
      Best place for a hub
    </Button>
  );
}

function ConnectButton(): ReactNode {
  const { networks } = useEditor();
  const obstacle = useEditorState(obstacleToConnecting);
  const name = useEditorState((state) => activeNetwork(state)?.name);
  return (
    <Button
      look={obstacle ? undefined : 'primary'}
      icon={Network}
      disabled={obstacle !== undefined}
      title={obstacle ?? (name && `${name} will serve the ticked sites`)}
      onClick={() => networks.connect()}
    >
      Connect these sites
    </Button>
  );
}

function SiteCard({ site }: { site: ScenarioSite }): ReactNode {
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
    <OpenRecord list="sites" record={site} noun="site" tick={<Tick site={site} />}>
      {site.kind === 'town' && <TownCard site={site} />}
      <SelectField
        label="Kind"
        options={SITE_KIND_LABELS}
        value={site.kind}
        onChange={(kind) => change({ kind })}
      />
      <NumberFields
        specs={AXES}
        values={site}
        onChange={(to) => editor.sites.move(site, { ...site, ...to })}
      />
      <IfEditing>
        <PositionField
          label="Move to coordinates"
          placeholder="Paste coordinates to move it"
          onEnter={(text) => editor.sites.moveToWritten(site, text)}
        />
      </IfEditing>
      <NumberFields
        specs={SITE_NUMBERS}
        keys={[...ownNumbers, 'weight']}
        values={site}
        whenEmpty={whereAbsent}
        onChange={change}
      />
    </OpenRecord>
  );
}
