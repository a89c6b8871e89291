import { CLOSE } from '../../collab/protocol';
import { INSUFFICIENT_STORAGE, refusalOf } from '../refusal';

export const MEGABYTE = 2 ** 20;

/** docs/reference/limits.md states these. */
export const LIMITS = {
  messageBytes: 16 * MEGABYTE,
  documentBytes: 32 * MEGABYTE,
  awarenessBytes: 64 * 1024,
  awarenessStatesPerConnection: 16,
  /** Of arrays and objects in one value. Much deeper ones overflow the stack of whoever reads them. */
  nesting: 32,
  connectionsPerScenario: 500,
  /** What may wait to be sent to one connection. */
  backlogBytes: 64 * MEGABYTE,
  messages: { burst: 10_000, perSecond: 1000 },
  /** Sync steps 1 and 2, each of which walks the whole document. */
  syncSteps: { burst: 100, perSecond: 5 },
  updateBytes: { burst: 64 * MEGABYTE, perSecond: 4 * MEGABYTE },
};

/** Ends a connection with a close code and a sentence, which WebSocket limits to 123 bytes. */
export class CloseReason extends Error {
  constructor(
    readonly code: number,
    reason: string,
  ) {
    super(reason);
  }
}

export const CLOSE_REASONS = {
  stopping: new CloseReason(CLOSE.goingAway, 'The server is stopping.'),
  noDatabase: new CloseReason(CLOSE.notStored, 'The server cannot use its database just now.'),
  diskFull: new CloseReason(CLOSE.notStored, "The server's disk is full. Ask its host to free some space."),
  tooFast: new CloseReason(CLOSE.tooFast, 'This connection sent more than its limit for each second.'),
  full: new CloseReason(
    CLOSE.tooFast,
    `A scenario takes ${LIMITS.connectionsPerScenario} connections at once.`,
  ),
  outOfOrder: new CloseReason(CLOSE.tooFast, 'Too many edits came before those that they build on.'),
  malformed: new CloseReason(CLOSE.malformed, 'The server could not read a message.'),
  needsLink: new CloseReason(CLOSE.forbidden, 'This scenario needs its link.'),
  revoked: new CloseReason(CLOSE.forbidden, 'Your link was revoked, or the scenario was put in the bin.'),
  largeMessage: new CloseReason(
    CLOSE.tooLarge,
    `A message is larger than the limit of ${LIMITS.messageBytes / MEGABYTE} MB.`,
  ),
  largeDocument: new CloseReason(
    CLOSE.tooLarge,
    `This edit would make the scenario larger than the limit of ${LIMITS.documentBytes / MEGABYTE} MB.`,
  ),
  largeAwareness: new CloseReason(
    CLOSE.tooLarge,
    `An awareness state is larger than the limit of ${LIMITS.awarenessBytes / 1024} kB.`,
  ),
  manyStates: new CloseReason(
    CLOSE.tooLarge,
    `A connection may have ${LIMITS.awarenessStatesPerConnection} awareness states.`,
  ),
};

/** For a connection that the database has failed. */
export function closeReasonFor(error: unknown): CloseReason {
  return refusalOf(error)?.status === INSUFFICIENT_STORAGE
    ? CLOSE_REASONS.diskFull
    : CLOSE_REASONS.noDatabase;
}

export function isTooDeep(value: unknown, levels = LIMITS.nesting): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  return levels === 0 || Object.values(value).some((inner) => isTooDeep(inner, levels - 1));
}
