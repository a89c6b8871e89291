// Edits of a route's method and settings. A network's method and rules are changed by the same ones.
import type * as Y from 'yjs';
import type { Prices } from '../../cost';
import { InputError } from '../../input-error';
import type { Alignment, Preset, WrittenStandard } from '../../road';
import type { SpanSettings, TraceSettings } from '../../solvers';
import { fillPresetKeys, flatten, writePreset } from '../document/flat-settings';
import { fieldsOf, NO_UNDO_STEP, ruledOf } from '../document/layout';
import { assign, fieldsFrom, mapAt } from '../document/maps';
import { readScenario } from '../document/read-scenario';
import { alignmentSchema, type DesignSettings } from '../records/design-settings';
import { tidyName } from '../records/name';
import { STARTING_SETTINGS, type Method } from '../records/route';
import type { SpanKey } from '../records/trace-settings';
import { validate } from '../validate';
import { addRecord } from './record-edits';

/** The other method's settings stay in the document, for a switch back. */
export function setMethod(doc: Y.Doc, routeId: string, method: Method): void {
  const route = ruledOf(doc, routeId);
  doc.transact(() => {
    // A route that was saved before there were designs has no map for one.
    if (!mapAt(route, 'design')) assign(route, { design: fieldsFrom(flatten(STARTING_SETTINGS.design)) });
    assign(route, { method });
  });
}

/** A key that is left out stays as it is, inside tunnels and bridges too. One set to undefined is removed. */
export type TraceChange = Partial<Omit<TraceSettings, SpanKey> & Record<SpanKey, Partial<SpanSettings>>>;

export function changeTrace(doc: Y.Doc, routeId: string, change: TraceChange): void {
  doc.transact(() => assign(mapAt(ruledOf(doc, routeId), 'trace'), flatten(change)));
}

/** A key that is left out stays as it is, inside the standard and prices too. One set to undefined is removed. */
export interface DesignChange extends Partial<Pick<DesignSettings, 'effort' | 'alternatives' | 'currency'>> {
  standard?: Partial<WrittenStandard>;
  prices?: Partial<Prices>;
}

export function changeDesign(doc: Y.Doc, routeId: string, change: DesignChange): void {
  doc.transact(() => assign(mapAt(ruledOf(doc, routeId), 'design'), flatten(change)));
}

/** Replaces the whole standard and every price. */
export function applyPreset(doc: Y.Doc, routeId: string, { standard, prices }: Preset): void {
  const design = mapAt(ruledOf(doc, routeId), 'design');
  doc.transact(() => fillPresetKeys(design), NO_UNDO_STEP);
  doc.transact(() => {
    assign(design, { standard: true, prices: true });
    writePreset(design, flatten({ standard, prices }));
  });
}

export function lockAlignment(doc: Y.Doc, routeId: string, alignment: Alignment): void {
  assign(fieldsOf(doc, 'routes', routeId), { alignment: validate(alignmentSchema, alignment) });
}

export function unlockAlignment(doc: Y.Doc, routeId: string): void {
  assign(fieldsOf(doc, 'routes', routeId), { alignment: undefined });
}

/** Adds a copy of a designed route that is locked to `alignment`, and returns its id. */
export function keepAsRoute(doc: Y.Doc, routeId: string, alignment: Alignment, name: string): string {
  const route = readScenario(doc)?.routes.find(({ id }) => id === routeId);
  if (!route?.design) throw new InputError('That route was deleted, or is no longer a design.');
  return addRecord(doc, 'routes', {
    name: tidyName(name) || route.name,
    waypoints: route.waypoints,
    design: { ...route.design, alternatives: 0, alignment: validate(alignmentSchema, alignment) },
  });
}
