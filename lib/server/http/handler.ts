import { isAtLeast, type Membership, type Role, type WholeVersion } from '../../collab/protocol';
import { isInputError } from '../../input-error';
import { cookieFor, isFromOwnPage, personOf, type Person } from '../access/person';
import type { Services } from '../make-services';
import { needsLink, needsRole, Refusal, refusalOf } from '../refusal';
import { ADDRESS_HEADER } from '../request-limit';
import { services } from '../services';
import type { Caller } from '../upload-quota';
import { checkLength } from './body';

/** As proxies log it. */
const CALLER_LEFT = 499;

/** What a route is given: the services, and the request with its caller. `Param` names the parts of its path. */
export interface Call<Param extends string = never> extends Services {
  request: Request;
  params: Record<Param, string>;
  person: Person;
}

type RouteHandler<Param extends string> = (
  request: Request,
  context: { params: Promise<Record<Param, string>> },
) => Promise<Response>;

/** Makes a route handler that knows who is calling, and answers every fault as `{ error }`. */
export function handler<Param extends string = never>(
  answer: (call: Call<Param>) => Promise<Response>,
): RouteHandler<Param> {
  return async (request, context) => {
    const person = personOf(request.headers.get('cookie'));
    let response: Response;
    try {
      if (!isFromOwnPage((name) => request.headers.get(name))) {
        throw new Refusal(403, 'A page of another site cannot use this server.');
      }
      const isWrite = !['GET', 'HEAD'].includes(request.method);
      if (isWrite) services().writeLimit.spend(person.id);
      response = await answer({ ...services(), request, params: await context.params, person });
      // Another site's request arrives without the cookie, and must not replace it with a new one.
      const keepsPerson = isWrite || request.headers.get('cookie')?.includes(person.secret);
      if (keepsPerson && !response.headers.has('Set-Cookie')) setCookie(response, request, person);
    } catch (error) {
      // Nobody waits for this answer, and a cancelled job is no fault to log.
      const isCancelled = request.signal.aborted && error === request.signal.reason;
      response = isCancelled ? new Response(null, { status: CALLER_LEFT }) : errorResponse(error);
    }
    if (!response.headers.has('Cache-Control')) response.headers.set('Cache-Control', 'no-store');
    return response;
  };
}

/** As `handler`, for a route under a scenario: only its members with `leastRole` or better get through. */
export function memberHandler<Param extends string = never>(
  answer: (call: Call<'id' | Param> & { membership: Membership }) => Promise<Response>,
  leastRole: Role = 'viewer',
): RouteHandler<'id' | Param> {
  return handler<'id' | Param>(async (call) => {
    const membership = await call.members.membership(call.person, call.params.id);
    if (!membership) throw needsLink();
    if (!isAtLeast(membership.role, leastRole)) throw needsRole(leastRole);
    return answer({ ...call, membership });
  });
}

/** As `memberHandler`, for a route under one of the scenario's versions. */
export function versionHandler<Param extends string = never>(
  answer: (call: Call<'id' | Param> & { version: WholeVersion }) => Promise<Response>,
  leastRole?: Role,
): RouteHandler<'id' | 'versionId' | Param> {
  return memberHandler<'versionId' | Param>(async (call) => {
    const version = await call.versions.find(call.params.id, call.params.versionId);
    if (!version) throw new Refusal(404, 'This scenario has no such version.');
    return answer({ ...call, version });
  }, leastRole);
}

/** Answers with a result as it is stored. Not 404 for none: that is usual after an edit, and browsers log a 404. */
export function resultResponse(json: string | null): Response {
  return json === null
    ? noContent()
    : new Response(json, { headers: { 'Content-Type': 'application/json' } });
}

export function noContent(): Response {
  return new Response(null, { status: 204 });
}

/** Makes the browser that sent `request` this person. */
export function setCookie(response: Response, request: Request, person: Person): void {
  response.headers.append(
    'Set-Cookie',
    cookieFor(person, request.headers.get('x-forwarded-proto') === 'https'),
  );
}

function errorResponse(error: unknown): Response {
  const refusal = refusalOf(error);
  if (refusal) return Response.json({ error: refusal.message }, { status: refusal.status });
  if (isInputError(error)) return Response.json({ error: error.message }, { status: 400 });
  console.error(error);
  return Response.json({ error: 'The server failed. Its log has the cause.' }, { status: 500 });
}

/** Counts the request's body against the caller's quota. One past it is refused before it is read. */
export function asUpload<Result>(
  call: Call,
  maxMegabytes: number,
  store: () => Promise<Result>,
): Promise<Result> {
  return call.uploadQuota.within(callerOf(call), checkLength(call.request, maxMegabytes), store);
}

/** Counts a copy that the server makes of a scenario's document, or of all that it has but its terrain. */
export async function asCopy<Result>(
  call: Call<'id'>,
  of: 'document' | 'whole',
  store: () => Promise<Result>,
): Promise<Result> {
  const byteCounts = await call.scenarios.byteCounts(call.params.id);
  return call.uploadQuota.within(callerOf(call), byteCounts[of], store);
}

export function callerOf({ request, person }: Call): Caller {
  return { personId: person.id, address: request.headers.get(ADDRESS_HEADER) ?? '' };
}
