import { addedAs, readPosition, readPositions } from '../formats/coordinates';
import { distance, toDecimetre, toMillimetre, type Point } from '../geometry/point';
import { InputError } from '../input-error';
import { createJobStore } from '../jobs/job-state';
import { addRecords, moveRecord, removeRecords } from '../scenario/edits/record-edits';
import { freshName } from '../scenario/records/name';
import { MOST_SITES, SITE_KIND_LABELS, weightOf, type Site, type SiteKind } from '../scenario/records/site';
import type { ScenarioSite } from '../scenario/scenario';
import { pastLimit } from '../scenario/validate';
import type { Hub } from '../solvers';
import type { Editor } from './editor';
import { EditorPart, idsOf, type EditorState } from './state';
import type { DragState, Tool } from './tool-state';

const NO_SITES: readonly ScenarioSite[] = [];

export interface SitesState {
  /** Of the next site that is placed. */
  siteKind: SiteKind;
  /** The sites that a hub or a new network leaves out. */
  untickedSites: ReadonlySet<string>;
}

export interface SiteHandle {
  kind: 'site';
  id: string;
}

export const SITE_TOOL: Tool = {
  label: 'Place sites',
  key: 'P',
  tab: 'sites',
  staysOnTab: true,
  repeats: true,
  click: ({ sites }, point) => sites.place([point]),
  hint: (_, click) => `${click} the terrain for each site`,
};

/** An action that places a site throws an InputError where that is not on the ground. */
export class Sites extends EditorPart {
  private readonly set = this.editor.claim<SitesState>({ siteKind: 'town', untickedSites: new Set() });
  readonly hubSearch = createJobStore<Hub, never>();

  constructor(editor: Editor) {
    super(editor);
    editor.onClose(() => this.hubSearch.getState().cancel());
  }

  select(id: string): void {
    this.editor.select({ kind: 'site', id });
    this.editor.panels.show('sites');
  }

  chooseKind(siteKind: SiteKind): void {
    this.set({ siteKind });
  }

  toggleTick(id: string): void {
    const untickedSites = new Set(this.state.untickedSites);
    if (!untickedSites.delete(id)) untickedSites.add(id);
    this.set({ untickedSites });
  }

  tickOnly(ticked: readonly ScenarioSite[]): void {
    const others = allSites(this.state).filter((site) => !ticked.includes(site));
    this.set({ untickedSites: new Set(idsOf(others)) });
  }

  /** Of the kind that is chosen, in one edit. */
  place(points: readonly Point[]): void {
    const kind = this.state.siteKind;
    const sites: Site[] = [];
    for (const { x, y } of points) {
      const name = freshName(SITE_KIND_LABELS[kind], [...allSites(this.state), ...sites]);
      sites.push({ name, kind, x, y });
    }
    this.add(sites);
  }

  /** Adds a site for each line of text, and says how they were read. */
  addWritten(text: string): string {
    const positions = readPositions(text, this.editor.landscape);
    const count = positions.length;
    if (count === 0) return '';
    const excess = pastLimit(count, MOST_SITES, 'sites');
    if (excess) throw new InputError(`That is ${excess}.`);
    this.place(positions.map(({ point }) => toMillimetre(point)));
    return addedAs(positions, 'site');
  }

  move({ id, name }: ScenarioSite, point: Point): void {
    this.editor.checkGround(point, `“${name}”`);
    moveRecord(this.editor.doc, 'sites', id, toMillimetre(point));
  }

  moveToWritten(site: ScenarioSite, text: string): string {
    if (text.trim() === '') return '';
    const { point, reading } = readPosition(text, this.editor.landscape);
    this.move(site, point);
    return `Moved, read as ${reading}.`;
  }

  deleteSelected(): void {
    const site = selectedSite(this.state);
    if (site) removeRecords(this.editor.doc, 'sites', [site.id]);
  }

  deleteTicked(): void {
    removeRecords(this.editor.doc, 'sites', idsOf(tickedSites(this.state)));
  }

  /** Adds a site at the best place for a hub of the ticked ones. */
  findHub(): void {
    const { editor } = this;
    const pulls = tickedSites(this.state).map((site) => ({ x: site.x, y: site.y, weight: weightOf(site) }));
    this.hubSearch
      .getState()
      .start((signal) => editor.host.jobs.search.hub({ land: editor.land, pulls }, { signal }), {
        onResult: (hub) => this.addHub(hub),
        onFault: (error) => editor.showFault(error),
      });
  }

  private addHub(hub: Hub): void {
    const { notices, units } = this.editor.host;
    const name = freshName('Hub', allSites(this.state));
    // With no weight, it does not pull on the next hub.
    this.select(this.add([{ name, kind: 'junction', weight: 0, ...toDecimetre(hub) }])[0]);
    const moved = distance(hub, hub.ideal);
    if (moved > 0)
      notices.show(
        'note',
        `Nothing can be built at the ideal place, so ${name} stands ${units().length(moved)} from it.`,
      );
  }

  /** Adds all or none, and returns their ids. */
  private add(sites: readonly Site[]): string[] {
    for (const site of sites) this.editor.checkGround(site, `“${site.name}”`);
    return addRecords(this.editor.doc, 'sites', sites);
  }
}

export function siteDrag({ id }: SiteHandle): DragState {
  return {
    holds: (state) => siteWith(state, id) !== undefined,
    drop({ sites, state }, point) {
      const site = siteWith(state, id);
      if (site) sites.move(site, toDecimetre(point));
    },
  };
}

export function allSites({ scenario }: EditorState): readonly ScenarioSite[] {
  return scenario.sites ?? NO_SITES;
}

/** It is a new list each time, so select it shallowly. */
export function tickedSites(state: EditorState): ScenarioSite[] {
  return allSites(state).filter(({ id }) => !state.untickedSites.has(id));
}

export function selectedSite(state: EditorState): ScenarioSite | undefined {
  return state.tab === 'sites' ? siteWith(state, state.selection?.id) : undefined;
}

function siteWith(state: EditorState, id: string | undefined): ScenarioSite | undefined {
  return allSites(state).find((site) => site.id === id);
}
