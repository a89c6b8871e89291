// What the browser and the server agree on. docs/http.md describes it for other programs.

export type Role = 'owner' | 'editor';

/** What a member learns on opening a scenario. */
export interface Admission {
  id: string;
  role: Role;
  /** The key of the link that lets others in. */
  key: string;
}

export interface ScenarioSummary {
  id: string;
  name: string;
  role: Role;
  editedAt: string;
}

/** The first number of a sync message. `saved` is Trasa's own; the others are y-websocket's. */
export const MESSAGE = { sync: 0, awareness: 1, queryAwareness: 3, saved: 100 } as const;

/** y-websocket does not reconnect after a code from 4400 to 4499. */
export const CLOSE = { goingAway: 1001, notStored: 1011, malformed: 4400, forbidden: 4403 } as const;
