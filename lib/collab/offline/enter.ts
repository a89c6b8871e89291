import { fetchProfile, joinScenario } from '../api';
import { isUnreachable, statusOf } from '../request';
import { findEntry, forgetScenario, keepEntry, type Entry } from './kept-scenarios';

/** A network that takes requests and never answers is as good as none. */
const PATIENCE_MS = 8000;

/** Asks the server to let this browser in. Its answer also settles whether the scenario opens offline. */
export async function enter(id: string, key: string): Promise<Entry> {
  try {
    // One after the other: a new browser is somebody only once it has joined.
    const entry = { admission: await joinScenario(id, key), me: await fetchProfile() };
    void keepEntry(entry);
    return entry;
  } catch (error) {
    if (statusOf(error) === 403) await forgetScenario(id);
    throw error;
  }
}

/** The entry of the last visit, unless the server answers `asked`. */
export async function entryWhileOffline(id: string, asked: Promise<Entry>): Promise<Entry | undefined> {
  const timeUp = new Promise<boolean>((resolve) => setTimeout(resolve, PATIENCE_MS, true));
  const isOffline = await Promise.race([asked.then(() => false, isUnreachable), timeUp]);
  return isOffline ? findEntry(id) : undefined;
}
