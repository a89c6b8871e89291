export type Fetch = (path: string, init?: RequestInit) => Promise<Response>;

export const UNREACHABLE = 'The server cannot be reached. Check the connection, and try again.';

export function withJson(method: string, body: unknown): RequestInit {
  return { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
}

/** Throws a sentence for the user unless it succeeds. */
export async function send(path: string, init?: RequestInit, through: Fetch = fetch): Promise<Response> {
  const response = await through(path, init).catch((cause: unknown) => {
    throw new RequestError(UNREACHABLE, NO_ANSWER, { cause });
  });
  if (response.ok) return response;
  const { error } = (await response.json().catch(() => ({}))) as { error?: string };
  const { status, statusText } = response;
  const usual = SERVER_DOWN.includes(status) ? UNREACHABLE : `The server answered ${status} ${statusText}.`;
  throw new RequestError(error ?? usual, status);
}

/** As `send`, for a route that answers with JSON. */
export async function read<Answer>(path: string, init?: RequestInit, through?: Fetch): Promise<Answer> {
  return (await (await send(path, init, through)).json()) as Answer;
}

const NO_ANSWER = 0;
/** As a proxy answers for it. */
const SERVER_DOWN = [502, 503, 504];

class RequestError extends Error {
  constructor(
    message: string,
    readonly status: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Of the answer for which `send` threw. */
export function statusOf(error: unknown): number | undefined {
  return error instanceof RequestError ? error.status : undefined;
}

/** Also where a proxy answers that the server is down. */
export function isUnreachable(error: unknown): boolean {
  return [NO_ANSWER, ...SERVER_DOWN].some((status) => status === statusOf(error));
}
