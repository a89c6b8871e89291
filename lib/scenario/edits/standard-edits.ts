// A team's own standards, and the departures from a standard that it has accepted.
import type * as Y from 'yjs';
import type { Departure, SavedStandard } from '../../road';
import { fieldsOf, NO_UNDO_STEP } from '../document/layout';
import { ensureMap, mapAt } from '../document/maps';
import { readScenario } from '../document/read-scenario';
import { insertRecords } from '../document/write-records';
import { DEPARTURE, departureSchema } from '../records/departure';
import { savedStandardSchema } from '../records/saved-standard';
import { validate } from '../validate';
import { addRecord, changeRecord } from './record-edits';

/** It takes the place of one with the same name. Routes that had that keep their rules. */
export function saveStandard(doc: Y.Doc, saved: SavedStandard): void {
  const { name, source, standard } = validate(savedStandardSchema, saved);
  const record = { name, source: source || undefined, standard };
  const namesake = readScenario(doc)?.standards?.find((each) => each.name === name);
  if (namesake) changeRecord(doc, 'standards', namesake.id, record);
  else addRecord(doc, 'standards', record);
}

export function acceptDepartures(doc: Y.Doc, routeId: string, departures: readonly Departure[]): void {
  const route = fieldsOf(doc, 'routes', routeId);
  if (!route) return;
  const records = departures.map((departure) => validate(departureSchema, departure));
  // An older route has no list yet. An undo must not take that away, with a teammate's departures in it.
  const list = doc.transact(() => ensureMap(route, 'departures'), NO_UNDO_STEP);
  doc.transact(() => insertRecords(DEPARTURE, list, records));
}

export function withdrawDeparture(doc: Y.Doc, routeId: string, departureId: string): void {
  mapAt(fieldsOf(doc, 'routes', routeId), 'departures')?.delete(departureId);
}
