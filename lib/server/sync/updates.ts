import * as Y from 'yjs';
import { CLOSE_REASONS, isTooDeep } from './limits';

export type DecodedUpdate = ReturnType<typeof Y.decodeUpdate>;

/** `Y.mergeUpdates` sorts all its inputs at every step, so it is given few at a time. */
const MERGED_AT_ONCE = 16;

/** Throws on an update that no Yjs would write. */
export function decodeChecked(update: Uint8Array): DecodedUpdate {
  const decoded = Y.decodeUpdate(update);
  const deletions = [...decoded.ds.clients.values()].flat();
  if (!decoded.structs.every(isSound) || deletions.some(({ len }) => len < 1)) throw CLOSE_REASONS.malformed;
  return decoded;
}

function isSound(struct: DecodedUpdate['structs'][number]): boolean {
  const { client, clock } = struct.id;
  if (struct.length < 1 || !Number.isSafeInteger(clock + struct.length)) return false;
  if (!(struct instanceof Y.Item)) return true;
  if (struct.content instanceof Y.ContentDoc) return false;
  if (referencesOf(struct).some((id) => id.client === client && id.clock >= clock)) return false;
  if (struct.content instanceof Y.ContentType || struct.content instanceof Y.ContentString) return true;
  return !struct.content.getContent().some((value) => isTooDeep(value));
}

/** Whether the update builds on edits that neither it nor the document holds. */
export function isEarly({ structs, ds }: DecodedUpdate, doc: Y.Doc): boolean {
  const reached = new Map<number, number>();
  const endOf = (client: number): number => reached.get(client) ?? Y.getState(doc.store, client);
  for (const struct of structs) {
    if (struct instanceof Y.Skip) continue;
    const { client, clock } = struct.id;
    if (clock > endOf(client)) return true;
    reached.set(client, Math.max(endOf(client), clock + struct.length));
  }
  const isMissing = ({ client, clock }: Y.ID): boolean => clock >= endOf(client);
  return (
    structs.some((struct) => struct instanceof Y.Item && referencesOf(struct).some(isMissing)) ||
    [...ds.clients].some(([client, ranges]) => ranges.some(({ clock, len }) => clock + len > endOf(client)))
  );
}

function referencesOf({ origin, rightOrigin, parent }: Y.Item): Y.ID[] {
  return [origin, rightOrigin, parent].filter((reference) => reference instanceof Y.ID);
}

export function mergeUpdates(updates: Uint8Array[]): Uint8Array {
  if (updates.length <= MERGED_AT_ONCE) return Y.mergeUpdates(updates);
  const half = updates.length >> 1;
  return Y.mergeUpdates([mergeUpdates(updates.slice(0, half)), mergeUpdates(updates.slice(half))]);
}
