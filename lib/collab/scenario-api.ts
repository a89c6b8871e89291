import { storedResultSchema, type StoredResult } from '../formats/stored/result';
import { storedVersionSchema } from '../formats/stored/version';
import type { Point } from '../geometry/point';
import { KEPT_SCENARIOS, type Entry, type KeptScenarios } from './offline/kept-scenarios';
import type {
  LinkRole,
  Membership,
  NewComment,
  Profile,
  Sharing,
  StudyRequest,
  StudyStatus,
  Thread,
  VersionSummary,
  WholeVersion,
} from './protocol';
import { isUnreachable, read, send, statusOf, withJson, type Fetch } from './request';

/** On a poor connection, solving is quicker than waiting longer than this for a stored result. */
const LOOKUP_MS = 5000;
/** A network that takes requests and never answers is as good as none. */
const PATIENCE_MS = 8000;

/** Where a scenario's results are shared, by the hash of their inputs. */
export interface ResultStore {
  find(inputHash: string): Promise<StoredResult | null>;
  add(inputHash: string, result: StoredResult): Promise<void>;
}

export interface HttpClient {
  /** It is given paths, and carries the person's cookie. */
  fetch: Fetch;
  /** Where answers are kept for offline use. */
  kept?: KeptScenarios;
}

export const BROWSER_CLIENT: HttpClient = { fetch: (path, init) => fetch(path, init), kept: KEPT_SCENARIOS };

/** The HTTP routes of one scenario. Each method throws a sentence for the user where it fails. */
export class ScenarioApi {
  readonly results: ResultStore = {
    find: async (inputHash) => {
      const signal = AbortSignal.timeout(LOOKUP_MS);
      const response = await this.getOrRecall(`results/${inputHash}`, { signal });
      return response.status === 204 ? null : storedResultSchema.parse(await response.json());
    },
    add: async (inputHash, result) => {
      const request = withJson('PUT', result);
      void this.client.kept?.keepAnswer(this.id, `results/${inputHash}`, new Response(request.body));
      await this.call(`results/${inputHash}`, request);
    },
  };

  constructor(
    readonly id: string,
    private readonly client = BROWSER_CLIENT,
  ) {}

  /** Asks the server to let this browser in. Its answer also settles whether the scenario opens offline. */
  async enter(key: string): Promise<Entry> {
    try {
      // One after the other: a new browser is somebody only once it has joined.
      const membership = await this.read<Membership>('join', withJson('POST', { key }));
      const me = await read<Profile>('/api/me', undefined, this.client.fetch);
      void this.client.kept?.keepEntry({ membership, me });
      return { membership, me };
    } catch (error) {
      if (statusOf(error) === 403) await this.client.kept?.forgetScenario(this.id);
      throw error;
    }
  }

  /** The entry of the last visit, unless the server answers `asked`. */
  async entryWhileOffline(asked: Promise<Entry>): Promise<Entry | undefined> {
    const timeUp = new Promise<boolean>((resolve) => setTimeout(resolve, PATIENCE_MS, true));
    const isOffline = await Promise.race([asked.then(() => false, isUnreachable), timeUp]);
    return isOffline ? this.client.kept?.findEntry(this.id) : undefined;
  }

  async restoreFromBin(): Promise<void> {
    await this.call('bin', { method: 'DELETE' });
  }

  studyStatus(hashes: readonly string[]): Promise<StudyStatus> {
    return this.read(`studies?hashes=${hashes.join()}`, { signal: AbortSignal.timeout(LOOKUP_MS) });
  }

  /** Hands the solves that have no result yet to the server's workers. */
  startStudy(study: StudyRequest): Promise<StudyStatus> {
    return this.read('studies', withJson('POST', study));
  }

  async cancelStudy(hashes: readonly string[]): Promise<void> {
    await this.call(`studies?hashes=${hashes.join()}`, { method: 'DELETE' });
  }

  sharing(): Promise<Sharing> {
    return this.read('links');
  }

  changeLink(role: LinkRole, change: 'renew' | 'revoke'): Promise<Sharing> {
    return this.read(`links/${role}`, { method: change === 'renew' ? 'POST' : 'DELETE' });
  }

  terrain(terrainId: string): Promise<Uint8Array<ArrayBuffer>> {
    return this.content(`terrains/${encodeURIComponent(terrainId)}`);
  }

  /** Keeps the present state as a version, and resolves to the id by which the document can name the terrain. */
  async addTerrain(terrain: Uint8Array<ArrayBuffer>, signal?: AbortSignal): Promise<string> {
    const body = new FormData();
    body.set('terrain', new Blob([terrain]));
    return (await this.read<{ terrainId: string }>('terrains', { method: 'POST', body, signal })).terrainId;
  }

  picture(pictureId: string): Promise<Uint8Array<ArrayBuffer>> {
    return this.content(`pictures/${pictureId}`);
  }

  /** Resolves to its id, by which the scenario's photo can name it. */
  async addPicture(body: Blob, signal: AbortSignal): Promise<string> {
    return (await this.read<{ pictureId: string }>('pictures', { method: 'POST', body, signal })).pictureId;
  }

  async putThumbnail(jpeg: Blob): Promise<void> {
    await this.call('thumbnail', { method: 'PUT', body: jpeg });
  }

  async threads(): Promise<Thread[]> {
    return ((await (await this.getOrRecall('threads')).json()) as { threads: Thread[] }).threads;
  }

  startThread({ x, y }: Point, { id, text }: NewComment): Promise<Thread> {
    return this.read('threads', withJson('POST', { x, y, id, text }));
  }

  /** A reply opens a resolved thread again. */
  reply(threadId: string, { id, text }: NewComment): Promise<Thread> {
    return this.read(`threads/${threadId}/comments`, withJson('POST', { id, text }));
  }

  async setResolved(threadId: string, isResolved: boolean): Promise<void> {
    await this.call(`threads/${threadId}`, withJson('PATCH', { isResolved }));
  }

  async markRead(threadId: string): Promise<void> {
    await this.call(`threads/${threadId}/reading`, { method: 'PUT' });
  }

  /** A thread goes with its last comment. */
  async deleteComment(threadId: string, commentId: string): Promise<void> {
    await this.call(`threads/${threadId}/comments/${commentId}`, { method: 'DELETE' });
  }

  /** The newest first. */
  async versions(): Promise<VersionSummary[]> {
    return (await this.read<{ versions: VersionSummary[] }>('versions')).versions;
  }

  async saveVersion(name: string, signal?: AbortSignal): Promise<void> {
    await this.call('versions', { ...withJson('POST', { name }), signal });
  }

  async nameVersion(versionId: string, name: string): Promise<void> {
    await this.call(versionPath(versionId), withJson('PATCH', { name }));
  }

  async version(versionId: string): Promise<WholeVersion> {
    const version = await this.read<VersionSummary & { content: unknown }>(versionPath(versionId));
    return { ...version, content: storedVersionSchema.parse(version.content) };
  }

  /** A damaged one counts as none, so that the rest of the version can still be compared. */
  async versionResult(versionId: string, inputHash: string): Promise<StoredResult | null> {
    const response = await this.call(`${versionPath(versionId)}/results/${inputHash}`);
    if (response.status === 204) return null;
    return storedResultSchema.safeParse(await response.json()).data ?? null;
  }

  /** Keeps the present state as a version, and leaves the edit to the caller. */
  async prepareRestore(versionId: string, signal?: AbortSignal): Promise<void> {
    await this.call(`${versionPath(versionId)}/prepare-restore`, { ...withJson('POST', {}), signal });
  }

  /** The server makes the edit, so this works on a document that no browser can read. */
  async restoreVersion(versionId: string, signal?: AbortSignal): Promise<void> {
    await this.call(`${versionPath(versionId)}/restore`, { ...withJson('POST', {}), signal });
  }

  forkVersion(versionId: string, signal?: AbortSignal): Promise<Membership> {
    return this.read(`${versionPath(versionId)}/fork`, { ...withJson('POST', {}), signal });
  }

  private call(path: string, init?: RequestInit): Promise<Response> {
    return send(`/api/scenarios/${encodeURIComponent(this.id)}/${path}`, init, this.client.fetch);
  }

  private async read<Answer>(path: string, init?: RequestInit): Promise<Answer> {
    return (await (await this.call(path, init)).json()) as Answer;
  }

  /** Gets what is named by the hash of its content, and so never changes. */
  private async content(path: string): Promise<Uint8Array<ArrayBuffer>> {
    const response = (await this.client.kept?.findAnswer(this.id, path)) ?? (await this.getAndKeep(path));
    return new Uint8Array(await response.arrayBuffer());
  }

  /** Gets what may change. Where the server cannot be reached, its last answer stands in. */
  private async getOrRecall(path: string, init?: RequestInit): Promise<Response> {
    try {
      return await this.getAndKeep(path, init);
    } catch (error) {
      const kept = isUnreachable(error) && (await this.client.kept?.findAnswer(this.id, path));
      if (!kept) throw error;
      return kept;
    }
  }

  private async getAndKeep(path: string, init?: RequestInit): Promise<Response> {
    const response = await this.call(path, init);
    if (response.status === 200) void this.client.kept?.keepAnswer(this.id, path, response.clone());
    return response;
  }
}

function versionPath(versionId: string): string {
  return `versions/${encodeURIComponent(versionId)}`;
}
