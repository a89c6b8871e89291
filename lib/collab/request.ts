export function withJson(method: string, body: unknown): RequestInit {
  return { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

/** Calls a route under /api/scenarios, and throws a sentence for the user unless it succeeds. */
export function call(path: string, init?: RequestInit): Promise<Response> {
  return send(`/api/scenarios${path}`, init);
}

export async function send(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch((cause: unknown) => {
    throw new Error('The server cannot be reached. Check the connection, and try again.', { cause });
  });
  if (response.ok) return response;
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  throw new Error(error ?? `The server answered ${response.status} ${response.statusText}.`);
}
