// What the browser and the server agree on. docs/http.md describes it for other programs.

/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'commenter', 'editor', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export function isAtLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

/** A person as others see them. The id opens nothing. */
export interface Profile {
  id: string;
  name: string;
  /** As #rrggbb. */
  colour: string;
}

/** What a member learns on opening a scenario. */
export interface Admission {
  id: string;
  role: Role;
  /** The key of the link that this member came by. For the owner it is the edit link's, or empty if revoked. */
  key: string;
}

export interface ScenarioSummary {
  id: string;
  name: string;
  role: Role;
  editedAt: string;
}

/** The first number of a sync message. `saved` and `notice` are Trasa's own; the others are y-websocket's. */
export const MESSAGE = { sync: 0, awareness: 1, queryAwareness: 3, saved: 100, notice: 101 } as const;

/** What a notice says has changed outside the document. The browser then fetches it again. */
export const TOPICS = ['comments', 'versions', 'results', 'access'] as const;
export type Topic = (typeof TOPICS)[number];

/** y-websocket does not reconnect after a code from 4400 to 4499. */
export const CLOSE = {
  goingAway: 1001,
  notStored: 1011,
  tooFast: 1013,
  malformed: 4400,
  forbidden: 4403,
  tooLarge: 4413,
} as const;
