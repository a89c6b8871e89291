import { Fan, House, Split, Star, Trees, type LucideIcon } from 'lucide-react';
import { readPosition, readPositions } from '@/lib/formats/coordinates';
import { toMillimetre, type Point } from '@/lib/geometry/point';
import { InputError } from '@/lib/input-error';
import { addSites, moveSite } from '@/lib/scenario/edits/site-edits';
import { freshName } from '@/lib/scenario/records/name';
import { MOST_SITES, SITE_KIND_LABELS, type Site, type SiteKind } from '@/lib/scenario/records/site';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import type { Editor } from '@/lib/editor/editor';
import { checkGround } from '../faults';
import type { EditorState } from '@/lib/editor/state';

export const SITE_ICONS: Record<SiteKind, LucideIcon> = {
  town: House,
  turbine: Fan,
  landing: Trees,
  junction: Split,
  interest: Star,
};

const NO_SITES: readonly ScenarioSite[] = [];

export function allSites({ scenario }: EditorState): readonly ScenarioSite[] {
  return scenario.sites ?? NO_SITES;
}

/** Those that are ticked. It is a new list each time, so select it shallowly. */
export function chosenSites(state: EditorState): ScenarioSite[] {
  return allSites(state).filter(({ id }) => !state.untickedSites.has(id));
}

export function selectedSite(state: EditorState): ScenarioSite | undefined {
  return state.tab === 'sites' ? allSites(state).find(({ id }) => id === state.selection?.id) : undefined;
}

export function selectSite(editor: Editor, id: string): void {
  editor.set({ selection: { kind: 'site', id }, tab: 'sites' });
}

/** Adds them as one edit, or throws and adds none. Returns their ids. */
export function placeSites(editor: Editor, sites: readonly Site[]): string[] {
  for (const site of sites) checkGround(editor, site, `“${site.name}”`);
  return addSites(editor.doc, sites);
}

/** Of the kind that is chosen. The tool stays, since sites come in numbers. */
export function placeSite(editor: Editor, { x, y }: Point): void {
  const kind = editor.state.siteKind;
  placeSites(editor, [{ name: freshName(SITE_KIND_LABELS[kind], allSites(editor.state)), kind, x, y }]);
}

/** Adds a site for each line of text, in one edit, and says how they were read. */
export function addWrittenSites(editor: Editor, text: string): string {
  const positions = readPositions(text, editor.landscape);
  if (positions.length === 0) return '';
  if (positions.length > MOST_SITES)
    throw new InputError(`That is ${positions.length} sites, and the limit is ${MOST_SITES}.`);
  const kind = editor.state.siteKind;
  const sites: Site[] = [];
  for (const { point } of positions) {
    const name = freshName(SITE_KIND_LABELS[kind], [...allSites(editor.state), ...sites]);
    sites.push({ name, kind, ...toMillimetre(point) });
  }
  placeSites(editor, sites);
  const readings = [...new Set(positions.map(({ reading }) => reading))].join('; ');
  return `Added ${sites.length === 1 ? 'a site' : `${sites.length} sites`}, read as ${readings}.`;
}

export function moveToWritten(editor: Editor, site: ScenarioSite, text: string): string {
  if (text.trim() === '') return '';
  const { point, reading } = readPosition(text, editor.landscape);
  shiftSite(editor, site, point);
  return `Moved, read as ${reading}.`;
}

export function shiftSite(editor: Editor, site: ScenarioSite, point: Point): void {
  checkGround(editor, point, `“${site.name}”`);
  moveSite(editor.doc, site.id, toMillimetre(point));
}
