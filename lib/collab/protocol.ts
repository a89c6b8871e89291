// What the browser and the server agree on. docs/reference/http.md and sync.md describe it for other programs.

import type { StoredVersion } from '../formats/stored/version';

/** Each may do all that those before it may. */
export const ROLES = ['viewer', 'commenter', 'editor', 'owner'] as const;
export type Role = (typeof ROLES)[number];

export function isAtLeast(role: Role, least: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(least);
}

/** The roles that a link can give. */
export const LINK_ROLES = ['viewer', 'commenter', 'editor'] as const;
export type LinkRole = (typeof LINK_ROLES)[number];

/** A scenario's links, as its owner sees them. */
export interface Sharing {
  /** Null where a role has no link. */
  keys: Record<LinkRole, string | null>;
  /** No link opens a scenario that is in the bin. */
  isBinned: boolean;
}

export const MAX_PERSON_NAME_LENGTH = 60;

/** White text can be read on each, and colour-blind people can tell any two apart. */
export const PERSON_COLOURS = {
  Amber: '#b45d00',
  Crimson: '#e4124c',
  Magenta: '#900088',
  Violet: '#8006fc',
  Indigo: '#001bb4',
  Azure: '#0872e4',
  Teal: '#0c3f48',
  Jade: '#047844',
  Olive: '#443c00',
  Slate: '#707288',
} as const;

/** A person as others see them. The id opens nothing. */
export interface Profile {
  id: string;
  name: string;
  /** As #rrggbb. */
  colour: string;
}

export type ProfileChange = Partial<Pick<Profile, 'name' | 'colour'>>;

/** What a member learns on opening a scenario. */
export interface Membership {
  id: string;
  role: Role;
  /** The key of the link that this member came by. For the owner it is the edit link's, or empty if revoked. */
  key: string;
  /** Only its owner can open one that is in the bin. */
  isBinned?: true;
}

export interface ScenarioSummary {
  id: string;
  name: string;
  role: Role;
  editedAt: string;
  ownerName: string;
  /** When its picture was made, if it has one. */
  thumbnailAt: string | null;
  binnedAt: string | null;
}

export const MAX_THUMBNAIL_KILOBYTES = 256;
export const MAX_THUMBNAIL_PIXELS = 1280;

export const MAX_COMMENT_LENGTH = 4000;

export interface Comment {
  id: string;
  author: Profile;
  text: string;
  createdAt: string;
}

export interface NewComment {
  text: string;
  /** Chosen by the sender, who can then send it again without posting it twice. */
  id?: string;
}

/** Comments pinned to a place on the terrain, the oldest first. */
export interface Thread {
  id: string;
  x: number;
  y: number;
  isResolved: boolean;
  /** Whether someone else has written in it since the caller last read it. */
  isUnread: boolean;
  comments: Comment[];
}

export interface VersionSummary {
  id: string;
  name: string;
  isAutomatic: boolean;
  author: Profile;
  createdAt: string;
}

export interface WholeVersion extends VersionSummary {
  content: StoredVersion;
}

/** A study's solves are named by their input hashes, in order. */
export interface StudyRequest {
  routeId: string;
  hashes: string[];
}

export interface StudyStatus {
  solved: string[];
  /** Those that wait for the server's workers, or are under way there. */
  queued: string[];
  workers: number;
}

/** The first number of a sync message. Those from 100 on are Trasa's own; the others are y-websocket's. */
export const MESSAGE = {
  sync: 0,
  awareness: 1,
  queryAwareness: 3,
  saved: 100,
  notice: 101,
  part: 102,
  correction: 103,
} as const;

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
