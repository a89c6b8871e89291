import { ADDRESS_HEADER } from '../request-limit';
import type { Caller } from '../upload-quota';
import { checkLength } from './body';
import type { Call } from './handler';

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

function callerOf({ request, person }: Call): Caller {
  return { personId: person.id, address: request.headers.get(ADDRESS_HEADER) ?? '' };
}
