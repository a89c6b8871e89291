import { MapPinned, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { deleteSites } from '@/lib/scenario/edits/site-edits';
import { SITE_KIND_LABELS } from '@/lib/scenario/records/site';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { Button, IconButton } from '../../_ui/Button';
import { SelectField } from '../../_ui/choices';
import { formatNumber } from '../../_ui/format';
import { useEditor, useEditorState } from '../context';
import { IfEditing } from '../editing';
import { ConnectButton } from '../networks/ConnectButton';
import panels from '../panels/panels.module.css';
import { PositionField } from '../panels/PositionField';
import { Section } from '../panels/Section';
import { chooseTool } from '../tools/tools';
import { GenerateTowns } from '../towns/GenerateTowns';
import { HubButton } from './HubButton';
import { SiteCard } from './SiteCard';
import { addWrittenSites, allSites, chosenSites, selectedSite, selectSite, SITE_ICONS } from './sites';
import styles from './sites.module.css';

export function SiteList(): ReactNode {
  const editor = useEditor();
  const sites = useEditorState(allSites);
  const selected = useEditorState(selectedSite);
  const siteKind = useEditorState((state) => state.siteKind);
  const isPlacing = useEditorState((state) => state.tool === 'site');
  return (
    <Section title="Sites">
      {sites.length === 0 && (
        <p className={panels.muted}>
          Sites are the places that a network of roads serves, such as towns, turbines and landings.
          <IfEditing> Place some, or import them.</IfEditing>
        </p>
      )}
      <IfEditing>
        <SelectField
          label="New sites are"
          options={SITE_KIND_LABELS}
          value={siteKind}
          onChange={(kind) => editor.set({ siteKind: kind })}
        />
        <div className={panels.row}>
          <Button
            icon={MapPinned}
            aria-pressed={isPlacing}
            onClick={() => chooseTool(editor, isPlacing ? 'select' : 'site')}
          >
            Place sites
          </Button>
          {sites.length > 1 && <HubButton />}
        </div>
        <PositionField
          label="Add sites by coordinates"
          placeholder="Or paste coordinates, and press Enter"
          onEnter={(text) => addWrittenSites(editor, text)}
        />
        <GenerateTowns />
        {sites.length > 1 && <ConnectButton />}
        {sites.length > 1 && <AllTicks />}
      </IfEditing>
      <ul className={panels.items}>
        {sites.map((site) => (
          <li key={site.id} className={site === selected ? panels.opened : undefined}>
            {site === selected ? (
              <SiteCard site={site} tick={<Tick site={site} />} />
            ) : (
              <SiteRow site={site} />
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function SiteRow({ site }: { site: ScenarioSite }): ReactNode {
  const editor = useEditor();
  const Icon = SITE_ICONS[site.kind];
  const people = site.kind === 'town' && site.population !== undefined && formatNumber(site.population);
  return (
    <div className={panels.item}>
      <Tick site={site} />
      <button className={panels.item} onClick={() => selectSite(editor, site.id)}>
        <Icon size={14} />
        <span className={panels.title}>{site.name}</span>
        <span className={panels.muted}>{people ? `${people} people` : SITE_KIND_LABELS[site.kind]}</span>
      </button>
    </div>
  );
}

function Tick({ site }: { site: ScenarioSite }): ReactNode {
  const editor = useEditor();
  const isTicked = useEditorState((state) => !state.untickedSites.has(site.id));
  function toggle(): void {
    const untickedSites = new Set(editor.state.untickedSites);
    if (!untickedSites.delete(site.id)) untickedSites.add(site.id);
    editor.set({ untickedSites });
  }
  return (
    <IfEditing>
      <input
        type="checkbox"
        className={styles.tick}
        aria-label={`Choose ${site.name}`}
        checked={isTicked}
        onChange={toggle}
      />
    </IfEditing>
  );
}

function AllTicks(): ReactNode {
  const editor = useEditor();
  const sites = useEditorState(allSites);
  const chosen = useEditorState(useShallow(chosenSites));
  const areAll = chosen.length === sites.length;
  const idsOf = (some: readonly ScenarioSite[]): string[] => some.map(({ id }) => id);
  return (
    <div className={styles.allTicks}>
      <label>
        <input
          type="checkbox"
          className={styles.tick}
          checked={areAll}
          onChange={() => editor.set({ untickedSites: new Set(areAll ? idsOf(sites) : []) })}
        />
        {chosen.length} of {sites.length} chosen
      </label>
      <IconButton
        icon={Trash2}
        label="Delete the chosen sites"
        disabled={chosen.length === 0}
        onClick={() => deleteSites(editor.doc, idsOf(chosen))}
      />
    </div>
  );
}
