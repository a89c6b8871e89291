import { z } from 'zod';
import type { Role } from '../collab/protocol';

/** Ends a request with an HTTP status and a sentence for the person who made it. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Goes by name, because the services and the route handlers each have a copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}

export function needsLink(): Refusal {
  return new Refusal(
    403,
    'This scenario opens only with its link. If you had one, it was revoked or the scenario was deleted. Ask the owner for a link.',
  );
}

const WHO_MAY: Record<Role, string> = {
  viewer: 'someone with a link',
  commenter: 'someone with a comment link or an edit link',
  editor: 'someone with an edit link',
  owner: "the scenario's owner",
};

export function needsRole(least: Role): Refusal {
  return new Refusal(403, `Only ${WHO_MAY[least]} can do that.`);
}

export const INSUFFICIENT_STORAGE = 507;

export function diskFull(): Refusal {
  return new Refusal(
    INSUFFICIENT_STORAGE,
    "The server's disk is full, so this was not stored. Ask its host to free some space.",
  );
}

/** Prisma wraps PostgreSQL's error in one of two ways. */
const causeSchema = z.object({ cause: z.object({ originalCode: z.string() }) });
const databaseErrorSchema = z.union([
  causeSchema,
  z
    .object({ meta: z.object({ driverAdapterError: causeSchema }) })
    .transform(({ meta }) => meta.driverAdapterError),
]);
const SQL_STATES = { diskFull: '53100', timedOut: '57014' };

/** The error as a Refusal, if it is one or the database has named its cause. */
export function refusalOf(error: unknown): Refusal | undefined {
  if (isRefusal(error)) return error;
  const state = databaseErrorSchema.safeParse(error).data?.cause.originalCode;
  if (state === SQL_STATES.diskFull) return diskFull();
  if (state !== SQL_STATES.timedOut) return undefined;
  return new Refusal(503, "The server's database is too busy just now. Try again shortly.");
}
