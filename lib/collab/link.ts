/** Where in a scenario a link leads. */
export interface LinkTarget {
  version?: string;
  camera?: string;
}

/** The key rides in the fragment, which browsers send to no server and put in no referrer. */
export function linkPath(
  { id, key }: { id: string; key: string },
  { version, camera }: LinkTarget = {},
): string {
  const fragment = Object.entries({ key, version, camera })
    .flatMap(([name, value]) => (value ? [`${name}=${encodeURIComponent(value)}`] : []))
    .join('&');
  return `/s/${id}${fragment && '#'}${fragment}`;
}

export function recoveryPath(key: string): string {
  return `/recover#key=${key}`;
}

/** The key is empty where there is none. A full stop or bracket that came along from a message is left out. */
export function readLink(fragment: string): LinkTarget & { key: string } {
  const parts = new URLSearchParams(fragment.replace(/^#/, ''));
  const word = (name: string): string | undefined => /^[\w-]+/.exec(parts.get(name) ?? '')?.[0];
  return { key: word('key') ?? '', version: word('version'), camera: parts.get('camera') || undefined };
}
