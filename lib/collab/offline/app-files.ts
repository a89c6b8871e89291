// Fetches the app's scripts before they are needed. The browser's HTTP cache then has them, on plain http too.
// Where there is a service worker they also go into a cache for the release, which it answers from.
import { keptScenarioIds, withCaches } from './kept-scenarios';

const PREFIX = 'trasa-release-';
const AT_ONCE = 3;

/** As scripts/support/list-app-files.js writes it. */
interface Listing {
  release: string;
  files: string[];
}

const extras = new Set<string>();
const fetched = new Set<string>();
let lastTurn: Promise<unknown> = Promise.resolve();

/**
 * Fetches all of the app, and these files of this server beside it, so that they load offline.
 * Each must be served as immutable. Resolves to whether all came. The next call tries again for those that did not.
 */
export function fetchAhead(urls: readonly string[] = []): Promise<boolean> {
  for (const url of urls) extras.add(url);
  const turn = lastTurn.then(fetchEverything).catch(() => false);
  lastTurn = turn;
  return turn;
}

async function fetchEverything(): Promise<boolean> {
  // Its folder is served as immutable, but this file changes with the release.
  const answer = await fetch(`/_next/static/files.json?at=${Date.now()}`, { cache: 'no-store' });
  if (!answer.ok) return false;
  const { release, files } = (await answer.json()) as Listing;
  const cache = await withCaches((storage) => storage.open(PREFIX + release));
  const hasRoom = await fetchAll(files, cache);
  if (cache && hasRoom) await withCaches((storage) => takeOver(storage, cache, release));
  await fetchAll([...extras], cache);
  return true;
}

/** Resolves to whether the cache took them all. */
async function fetchAll(urls: readonly string[], cache: Cache | undefined): Promise<boolean> {
  const queue = urls.values();
  let hasRoom = true;
  const work = async (): Promise<void> => {
    for (const url of queue) {
      if (cache ? await cache.match(url, { ignoreVary: true }) : fetched.has(url)) continue;
      const response = await fetch(url, { priority: 'low' });
      if (!response.ok) throw new Error(`${url} did not load.`);
      const copy = cache && response.clone();
      await response.arrayBuffer();
      fetched.add(url);
      if (copy) await cache.put(url, copy).catch(() => (hasRoom = false));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return hasRoom;
}

/** The release before is dropped only once this one is whole, with the page of every scenario that is kept. */
async function takeOver(storage: CacheStorage, cache: Cache, release: string): Promise<void> {
  for (const id of await keptScenarioIds()) {
    if (await cache.match(`/s/${id}`, { ignoreVary: true })) continue;
    const page = await fetch(`/s/${id}`);
    // The server may have been upgraded since it gave the list.
    if (!page.ok || !(await page.clone().text()).includes(release)) return;
    await cache.put(`/s/${id}`, page);
  }
  for (const name of await storage.keys())
    if (name.startsWith(PREFIX) && name !== PREFIX + release) await storage.delete(name);
  if (await navigator.serviceWorker.register('/service-worker.js')) await navigator.serviceWorker.ready;
}
