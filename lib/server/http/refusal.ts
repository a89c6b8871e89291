import type { Role } from '../../collab/protocol';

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
