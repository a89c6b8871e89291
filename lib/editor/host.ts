import type { QueryClient } from '@tanstack/query-core';
import type { Jobs } from '../background/job-list';
import type { Landscape } from '../background/terrain-jobs';
import type { LocalCopy } from '../collab/local-copy';
import type { HttpClient } from '../collab/scenario-api';
import type { SystemId } from '../scenario/units';

/** All that the editor is given of its surroundings. The page is one host, and a test is another. */
export interface Host {
  server: HttpClient & { origin: string; WebSocket?: typeof WebSocket };
  jobs: Jobs;
  /** How many of them can search at once. */
  searchers: number;
  queries: QueryClient;
  address: Address;
  notices: Notices;
  /** Words figures in the units that the person has chosen. */
  units(): { id: SystemId; sentence(metric: string): string; length(metres: number): string };
  /** `signal` ends with the editor that asks. */
  loadLandscape(scenarioId: string, terrainId: string, signal: AbortSignal): Promise<Landscape>;
  /** The browser's copy of the document. Without one, unsaved edits end with the editor. */
  openCopy?(scenarioId: string, mayEdit: boolean): Promise<LocalCopy>;
}

/** The address bar, whose fragment holds the link's key, version and camera. */
export interface Address {
  fragment(): string;
  /** Goes there. The host then calls `EditorOpener.followLink`. */
  assign(path: string): void;
  /** Only changes what is shown. */
  replace(path: string): void;
}

/** The one place for messages that belong to no field. */
export interface Notices {
  /** `brief` goes by itself. The others stay until they are dismissed or replaced. */
  show(tone: 'brief' | 'note' | 'fault', text: string): void;
  dismissFault(): void;
}
