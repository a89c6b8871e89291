/** Only https and localhost have the Cache API and service workers. */
export const CAN_REOPEN_OFFLINE = 'caches' in globalThis;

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
