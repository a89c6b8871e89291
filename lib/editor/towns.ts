import type { JobOptions } from '../jobs/job';
import { createJobStore } from '../jobs/job-state';
import type { Land } from '../land';
import { addRecord, addRecords, changeRecord } from '../scenario/edits/record-edits';
import type { TownOptions } from '../scenario/generate-towns';
import { landOf } from '../scenario/land';
import { freshName } from '../scenario/records/name';
import { existingRoads } from '../scenario/records/network';
import { STARTING_SETTINGS } from '../scenario/records/route';
import type { Settlement } from '../scenario/records/settlement';
import type { ScenarioSite } from '../scenario/scenario';
import { townPlansOf } from '../scenario/town-plans';
import type { Existing, TraitValue } from '../towns';
import type { Editor } from './editor';
import { allNetworks } from './networks';
import { activeRoute } from './shown-line';
import { allSites } from './sites';
import { EditorPart, type EditorState } from './state';

export interface TownsState {
  /** The town that is being built, and how. Absent while new towns are generated. */
  townInProgress: { siteId: string; settlement: Settlement } | undefined;
}

/** Makes up towns. One job runs at a time, and what it makes arrives as one edit. */
export class Towns extends EditorPart {
  private readonly set = this.editor.claim<TownsState>({ townInProgress: undefined });
  /** Its progress is the share that is done. */
  readonly job = createJobStore<unknown, number>();

  constructor(editor: Editor) {
    super(editor);
    this.job.subscribe(({ isRunning }) => isRunning || this.set({ townInProgress: undefined }));
    editor.onClose(() => this.job.getState().cancel());
  }

  generate({ count, seed }: TownOptions, withHighways: boolean): void {
    const { doc, host, networks, state } = this.editor;
    const trace = activeRoute(state)?.trace ?? STARTING_SETTINGS.trace;
    const existing = existingRoads(state.scenario).map(({ coordinates }) => coordinates);
    const others = allSites(state)
      .filter(({ kind }) => kind === 'town')
      .map(({ name, x, y }) => ({ name, x, y }));
    const options = { count, seed, others, highways: withHighways ? { trace, existing } : undefined };
    this.run(
      (job) => host.jobs.search.generateTowns({ ...this.surroundings(), options }, job),
      (towns) => {
        doc.transact(() => {
          const sites = addRecords(doc, 'sites', towns);
          const name = freshName('Highways', allNetworks(this.state));
          if (withHighways && sites.length > 1)
            networks.choose(addRecord(doc, 'networks', { name, sites, trace }));
        });
        if (towns.length < count)
          host.notices.show('note', `The land has room for ${towns.length} of ${count} towns.`);
      },
    );
  }

  /** A change that is made while the town is being built adds to the one before it. */
  build(site: ScenarioSite, change: Partial<Settlement> = {}): void {
    const { doc, host } = this.editor;
    const settlement = { ...settlementOf(site, this.state.townInProgress), ...change };
    this.run(
      (job) => host.jobs.search.buildTown({ ...this.surroundings(site), site, settlement }, job),
      (built) => changeRecord(doc, 'sites', site.id, built),
    );
    this.set({ townInProgress: { siteId: site.id, settlement } });
  }

  /** Sets a trait by hand, or with no value hands it back to its rule. */
  override(site: ScenarioSite, key: string, value?: TraitValue): void {
    const { overrides = {} } = settlementOf(site, this.state.townInProgress);
    const others = Object.entries(overrides).filter(([other]) => other !== key);
    this.build(site, {
      overrides: Object.fromEntries(value === undefined ? others : [...others, [key, value]]),
    });
  }

  private run<Result>(
    work: (job: JobOptions<number>) => Promise<Result>,
    keep: (result: Result) => void,
  ): void {
    this.set({ townInProgress: undefined });
    this.job.getState().start((signal, onProgress) => work({ signal, onProgress }), {
      onResult: (result) => this.state.canEdit && keep(result as Result),
      onFault: (error) => this.editor.showFault(error),
    });
  }

  private surroundings(without?: ScenarioSite): { land: Land; existing: Existing } {
    const { state, landscape, builtLines } = this.editor;
    const scenario = { ...state.scenario, sites: allSites(state).filter(({ id }) => id !== without?.id) };
    const streets = townPlansOf(scenario).flatMap((plan) => plan.streets);
    return { land: landOf(scenario, landscape.field), existing: { roads: builtLines.all(), streets } };
  }
}

/** What the town would next be built from. A population that was typed or imported stands. */
export function settlementOf(site: ScenarioSite, inProgress: EditorState['townInProgress']): Settlement {
  if (inProgress?.siteId === site.id) return inProgress.settlement;
  const { population, settlement } = site;
  const { seed = 0, overrides, character } = settlement ?? {};
  const isOwn = population !== undefined && population !== character?.population;
  return { seed, overrides: isOwn ? { ...overrides, population } : overrides };
}
