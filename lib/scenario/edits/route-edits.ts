// Edits of a route's method and settings. A network's method and rules are changed by the same ones.
import type * as Y from 'yjs';
import type { Prices } from '../../cost';
import { InputError } from '../../input-error';
import { keptAsDrawn, type Alignment, type Preset, type WrittenStandard } from '../../road';
import type { Earlier, SpanSettings, TraceSettings } from '../../solvers';
import { fillPresetKeys, flatten, writePreset } from '../document/flat-settings';
import { fieldsOf, FOLLOW_UP, NO_UNDO_STEP, ruledOf } from '../document/layout';
import { assign, fieldsFrom, mapAt } from '../document/maps';
import { readScenario } from '../document/read-scenario';
import { readSpareSettings, writeSpareSettings } from '../document/spare-settings';
import { listIn, RECORDS } from '../records';
import { alignmentSchema } from '../records/geometry';
import { type DesignSettings, type PresetPart } from '../records/design-settings';
import { tidyName } from '../records/name';
import { PRICE_BOOK } from '../records/price-book';
import { DEFAULT_CURRENCY } from '../records/prices';
import { STARTING_SETTINGS, type Method } from '../records/route';
import type { SpanKey } from '../records/trace-settings';
import type { Contents } from '../scenario';
import { validate } from '../validate';
import { designsIn, ensureBook, hasSameRates, passToBook } from './price-book-edits';
import { addRecord, checkRoom } from './record-edits';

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
export interface DesignChange extends Partial<
  Pick<DesignSettings, 'effort' | 'alternatives' | 'currency' | 'objective'>
> {
  standard?: Partial<WrittenStandard>;
  prices?: Partial<Prices>;
}

/** Where the design has a price book, its rates and its currency change there. */
export function changeDesign(doc: Y.Doc, routeId: string, change: DesignChange): void {
  doc.transact(() =>
    assign(mapAt(ruledOf(doc, routeId), 'design'), flatten(passToBook(doc, routeId, change))),
  );
}

/** Replaces every rule. The prices stay, and so does a locked line. */
export function applyStandard(doc: Y.Doc, routeId: string, standard: WrittenStandard): void {
  const before = readScenario(doc)?.routes.find(({ id }) => id === routeId)?.design;
  const kept = before?.alignment && keptAsDrawn(before.alignment, before.standard, standard);
  replacePart(doc, routeId, 'standard', { standard }, kept === before?.alignment ? undefined : kept);
}

/** Replaces every price, and the currency. They are then the design's own, and no book's. */
export function applyPriceList(doc: Y.Doc, routeId: string, { fullPrices: prices }: Preset): void {
  replacePart(doc, routeId, 'prices', { prices, currency: DEFAULT_CURRENCY });
}

function replacePart(
  doc: Y.Doc,
  routeId: string,
  part: PresetPart,
  values: Partial<DesignSettings>,
  alignment?: Alignment,
): void {
  const design = mapAt(ruledOf(doc, routeId), 'design');
  doc.transact(() => fillPresetKeys(design, part), NO_UNDO_STEP);
  doc.transact(() => {
    assign(design, { [part]: true });
    writePreset(design, part, flatten(values));
    if (part === 'prices') assign(design, { priceBook: undefined });
    if (alignment) lockAlignment(doc, routeId, alignment);
  });
}

/** Adds a record, and gives it the settings that `modelId` keeps for its other method. Two designs with the same
 * rates are options to compare, so they share a price book from then on. Returns its id. */
export function addLike<Name extends 'routes' | 'networks'>(
  doc: Y.Doc,
  name: Name,
  record: Contents[Name],
  modelId: string | undefined,
): string {
  const spare = modelId === undefined ? undefined : readSpareSettings(ruledOf(doc, modelId));
  const { design } = record;
  const model = designsIn(doc).find(({ id }) => id === modelId);
  const hasRoom = (readScenario(doc)?.priceBooks?.length ?? 0) < PRICE_BOOK.limit.count;
  checkRoom(RECORDS[name], listIn(readScenario(doc) ?? {}, name), [record]);
  return doc.transact(() => {
    const priceBook =
      design && model && hasRoom && hasSameRates(design, model.design)
        ? ensureBook(doc, model.id)
        : undefined;
    const id = addRecord(
      doc,
      name,
      design && priceBook ? { ...record, design: { ...design, priceBook } } : record,
    );
    // Only a route has a line to lock.
    writeSpareSettings(ruledOf(doc, id), name === 'routes' ? spare : spare && { settings: spare.settings });
    return id;
  });
}

export function lockAlignment(doc: Y.Doc, routeId: string, alignment: Alignment): void {
  assign(fieldsOf(doc, 'routes', routeId), { alignment: validate(alignmentSchema, alignment) });
}

export function unlockAlignment(doc: Y.Doc, routeId: string): void {
  doc.transact(() => assign(fieldsOf(doc, 'routes', routeId), { alignment: undefined, existing: undefined }));
}

/** Sets the roads to mend, by route, as a part of the edit that was just made. Undefined asks for a full search. */
export function setEarlierRoads(doc: Y.Doc, roads: ReadonlyMap<string, Earlier | undefined>): void {
  doc.transact(() => {
    for (const [routeId, earlier] of roads) assign(fieldsOf(doc, 'routes', routeId), { earlier });
  }, FOLLOW_UP);
}

/** The route gets the road of a full search, in place of the one that was mended. */
export function searchAfresh(doc: Y.Doc, routeId: string): void {
  assign(fieldsOf(doc, 'routes', routeId), { earlier: undefined });
}

/** Adds a copy of a designed route that is locked to `alignment`, and returns its id. */
export function keepAsRoute(doc: Y.Doc, routeId: string, alignment: Alignment, name: string): string {
  const route = readScenario(doc)?.routes.find(({ id }) => id === routeId);
  if (!route?.design) throw new InputError('That route was deleted, or is no longer a design.');
  const design = { ...route.design, alternatives: 0, alignment: validate(alignmentSchema, alignment) };
  const copy = { name: tidyName(name) || route.name, waypoints: route.waypoints, design };
  return addLike(doc, 'routes', copy, routeId);
}
