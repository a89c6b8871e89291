import { isInputError } from '../../input-error';
import { isFromOwnPage } from '../access/origin';
import { cookieFor, personOf, type Person } from '../access/person';
import { services } from '../services';
import { needsLink, Refusal } from './refusal';

interface Call<Params> {
  request: Request;
  params: Params;
  person: Person;
}

type Answer<Params> = (call: Call<Params>) => Promise<Response>;
type RouteHandler<Params> = (request: Request, context: { params: Promise<Params> }) => Promise<Response>;

/** Makes a route handler that knows who is calling, and answers every fault as `{ error }`. */
export function handler<Params>(answer: Answer<Params>): RouteHandler<Params> {
  return async (request, context) => {
    const person = personOf(request.headers.get('cookie'));
    let response: Response;
    try {
      if (!isFromOwnPage((name) => request.headers.get(name))) {
        throw new Refusal(403, 'A page of another site cannot use this server.');
      }
      response = await answer({ request, params: await context.params, person });
      // Another site's request arrives without the cookie, and must not replace it with a new one.
      if (request.method === 'POST' || request.headers.get('cookie')?.includes(person.secret)) {
        response.headers.append(
          'Set-Cookie',
          cookieFor(person, request.headers.get('x-forwarded-proto') === 'https'),
        );
      }
    } catch (error) {
      response = errorResponse(error);
    }
    if (!response.headers.has('Cache-Control')) response.headers.set('Cache-Control', 'no-store');
    return response;
  };
}

/** As `handler`, for a route under a scenario: only its members get through. */
export function memberHandler<Params extends { id: string }>(answer: Answer<Params>): RouteHandler<Params> {
  return handler(async (call) => {
    if (!(await services().members.admission(call.person, call.params.id))) throw needsLink();
    return answer(call);
  });
}

function errorResponse(error: unknown): Response {
  if (error instanceof Refusal) return Response.json({ error: error.message }, { status: error.status });
  if (isInputError(error)) return Response.json({ error: error.message }, { status: 400 });
  console.error(error);
  return Response.json({ error: 'The server failed. Its log has the cause.' }, { status: 500 });
}
