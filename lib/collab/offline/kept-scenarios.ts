// Each scenario that can open offline has a cache, with the server's answers under their own addresses.
import type { Membership, Profile } from '../protocol';

const PREFIX = 'trasa-scenario-';
/** A terrain may take hundreds of megabytes. */
const MOST_KEPT = 10;

/** Who this browser was in a scenario, when the server last let it in. */
export interface Entry {
  membership: Membership;
  me: Profile;
}

/** As it is stored. */
interface KeptEntry {
  admission: Membership;
  me: Profile;
  enteredAt: number;
}

const keptScenarios = { findEntry, keepEntry, findAnswer, keepAnswer, forgetScenario };
export type KeptScenarios = typeof keptScenarios;

/** Only https and localhost have the Cache API and service workers. */
export const KEPT_SCENARIOS = 'caches' in globalThis ? keptScenarios : undefined;

/** Undefined where the browser refuses or has no room: nothing that is kept for offline is worth a fault. */
export async function withCaches<Value>(
  use: (storage: CacheStorage) => Promise<Value>,
): Promise<Value | undefined> {
  try {
    return await use(caches);
  } catch {
    return undefined;
  }
}

/** A viewer's copy is apart, so that it never shows the unsaved edits of one who has lost the right to edit. */
export function localCopyName(id: string, mayEdit: boolean): string {
  return `trasa-1-${id}${mayEdit ? '' : '-view'}`;
}

export async function keptScenarioIds(): Promise<string[]> {
  const names = (await withCaches((storage) => storage.keys())) ?? [];
  return names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
}

async function findEntry(id: string): Promise<Entry | undefined> {
  const kept = await readEntry(id);
  return kept && { membership: kept.admission, me: kept.me };
}

async function readEntry(id: string): Promise<KeptEntry | undefined> {
  const answer = await findAnswer(id, 'membership');
  return (await answer?.json().catch(() => undefined)) as KeptEntry | undefined;
}

/** Makes room by forgetting the scenarios that were opened longest ago. */
async function keepEntry({ membership, me }: Entry): Promise<void> {
  const kept: KeptEntry = { admission: membership, me, enteredAt: Date.now() };
  await keepAnswer(membership.id, 'membership', Response.json(kept));
  const ids = await keptScenarioIds();
  if (ids.length <= MOST_KEPT) return;
  const times = await Promise.all(ids.map(async (id) => ({ id, at: (await readEntry(id))?.enteredAt ?? 0 })));
  await Promise.all(
    times
      .sort((a, b) => b.at - a.at)
      .slice(MOST_KEPT)
      .map(({ id }) => forgetScenario(id)),
  );
}

/** `path` is under the scenario's own, as `threads`. */
function findAnswer(id: string, path: string): Promise<Response | undefined> {
  return withCaches((storage) =>
    storage.match(addressOf(id, path), { cacheName: PREFIX + id, ignoreVary: true }),
  );
}

async function keepAnswer(id: string, path: string, answer: Response): Promise<void> {
  await withCaches(async (storage) => (await storage.open(PREFIX + id)).put(addressOf(id, path), answer));
}

/** Drops the terrains, pictures and results other than these. */
export async function keepOnlyAnswers(id: string, paths: readonly string[]): Promise<void> {
  const wanted = new Set([...paths, 'membership', 'threads'].map((path) => addressOf(id, path)));
  await withCaches(async (storage) => {
    if (!(await storage.has(PREFIX + id))) return;
    const cache = await storage.open(PREFIX + id);
    for (const request of await cache.keys())
      if (!wanted.has(new URL(request.url).pathname)) await cache.delete(request);
  });
}

/** An editor's copy of the document stays, since it may hold unsaved edits. It opens nothing by itself. */
export async function forgetScenario(id: string): Promise<void> {
  await withCaches(async (storage) => {
    await storage.delete(PREFIX + id);
    indexedDB.deleteDatabase(localCopyName(id, false));
  });
}

export async function forgetScenariosBut(ids: readonly string[]): Promise<void> {
  await Promise.all((await keptScenarioIds()).filter((id) => !ids.includes(id)).map(forgetScenario));
}

function addressOf(id: string, path: string): string {
  return `/api/scenarios/${id}/${path}`;
}
