import { BUILDING_SET } from './building-set';
import { GEOLOGY } from './geology';
import type { Identified, RecordKind, Values } from './kind';
import { MATERIAL } from './material';
import { NETWORK } from './network';
import { PARCEL } from './parcel';
import { PIT } from './pit';
import { PRICE_BOOK } from './price-book';
import { REFERENCE } from './reference';
import { ROUTE } from './route';
import { SAVED_STANDARD } from './saved-standard';
import { SITE } from './site';
import { ZONE } from './zone';

/**
 * Every kind of record, by the name of its list in a scenario, a file and the document.
 * Footprints are hashed in this order, so `sites` must stay before `buildings`.
 */
export const RECORDS = {
  routes: ROUTE,
  zones: ZONE,
  sites: SITE,
  buildings: BUILDING_SET,
  networks: NETWORK,
  references: REFERENCE,
  standards: SAVED_STANDARD,
  materials: MATERIAL,
  geology: GEOLOGY,
  parcels: PARCEL,
  pits: PIT,
  priceBooks: PRICE_BOOK,
};

export type ListName = keyof typeof RECORDS;

export const KINDS = Object.entries(RECORDS) as [ListName, RecordKind][];

/** For code that serves every kind. Empty where the list is absent. */
export function listIn(holder: object, name: string): readonly Identified<Values>[] {
  return (holder as Record<string, Identified<Values>[] | undefined>)[name] ?? [];
}

/** A list as a scenario, a file and a hash have it: absent while it is empty. */
export function listed<List extends readonly unknown[]>(kind: RecordKind, list: List): List | undefined {
  return list.length > 0 || kind.isAlwaysListed ? list : undefined;
}
