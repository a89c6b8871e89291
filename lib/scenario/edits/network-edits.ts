import type * as Y from 'yjs';
import { InputError } from '../../input-error';
import { assign, insertAll, mapAt } from '../document/collection';
import { networksOf } from '../document/layout';
import { MOST_NETWORKS, type NetworkContent } from '../records/network';
import { methodFields } from './route-edits';

/** Returns the new network's id. Its method and rules are changed by the same edits as a route's. */
export function addNetwork(doc: Y.Doc, network: NetworkContent): string {
  if (networksOf(doc).size >= MOST_NETWORKS)
    throw new InputError(`A scenario holds at most ${MOST_NETWORKS} networks. Delete one first.`);
  const { name, sites, restarts } = network;
  const record = { name, sites, restarts, ...methodFields(network) };
  return doc.transact(() => insertAll(networksOf(doc), [record]))[0];
}

export function changeNetwork(
  doc: Y.Doc,
  networkId: string,
  change: Partial<Pick<NetworkContent, 'name' | 'sites' | 'restarts'>>,
): void {
  doc.transact(() => assign(mapAt(networksOf(doc), networkId), change));
}

export function deleteNetwork(doc: Y.Doc, networkId: string): void {
  networksOf(doc).delete(networkId);
}
