import type { Existing } from '@/lib/towns/streets/lay-existing';
import type { Land } from '@/lib/land';
import { addNetwork } from '@/lib/scenario/edits/network-edits';
import { addSites, changeSite } from '@/lib/scenario/edits/site-edits';
import type { TownOptions } from '@/lib/scenario/generate-towns';
import { landOf } from '@/lib/scenario/land';
import { existingRoads } from '@/lib/scenario/network-problem';
import { freshName } from '@/lib/scenario/records/name';
import { STARTING_SETTINGS } from '@/lib/scenario/records/route';
import type { Settlement } from '@/lib/scenario/records/settlement';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import { townPlansOf } from '@/lib/scenario/town-plans';
import { withFieldCopy } from '@/workers/field-copy';
import { showNotice } from '../../_ui/Notice';
import { roadLinesOf } from '../built-lines';
import type { Editor } from '@/lib/editor/editor';
import { allNetworks } from '../networks/networks';
import { allSites } from '../sites/sites';
import { activeRoute } from '@/lib/editor/state';
import { runTownJob } from './town-jobs';

/** The towns and their highways arrive as one edit. */
export function addTowns(editor: Editor, { count, seed }: TownOptions, withHighways: boolean): void {
  const { state, doc } = editor;
  const trace = activeRoute(state)?.trace ?? STARTING_SETTINGS.trace;
  const options: TownOptions = {
    count,
    seed,
    others: allSites(state)
      .filter(({ kind }) => kind === 'town')
      .map(({ name, x, y }) => ({ name, x, y })),
    highways: withHighways
      ? { trace, existing: existingRoads(state.scenario).map(({ coordinates }) => coordinates) }
      : undefined,
  };
  void runTownJob(
    editor,
    undefined,
    (worker, report) => worker.generate(...surroundings(editor), options, report),
    (towns) => {
      doc.transact(() => {
        const sites = addSites(doc, towns);
        if (!withHighways || sites.length < 2) return;
        const name = freshName('Highways', allNetworks(editor.state));
        editor.set({ chosenNetworkId: addNetwork(doc, { name, sites, trace }) });
      });
      if (towns.length < count)
        showNotice('note', `The land has room for ${towns.length} of ${count} towns.`);
    },
  );
}

/** The new values and the plan that follows from them arrive as one edit. */
export function buildTownAt(editor: Editor, site: ScenarioSite, settlement: Settlement): void {
  void runTownJob(
    editor,
    { siteId: site.id, settlement },
    (worker, report) => worker.build(...surroundings(editor, site), site, settlement, report),
    (built) => changeSite(editor.doc, site.id, built),
  );
}

function surroundings(editor: Editor, without?: ScenarioSite): [Land, Existing] {
  const scenario = {
    ...editor.state.scenario,
    sites: allSites(editor.state).filter(({ id }) => id !== without?.id),
  };
  const streets = townPlansOf(scenario).flatMap((plan) => plan.streets);
  return [withFieldCopy(landOf(scenario, editor.landscape.field)), { roads: roadLinesOf(editor), streets }];
}
