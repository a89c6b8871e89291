import { ADDRESS_HEADER } from '../request-limit';
import { services } from '../services';
import { checkLength } from './body';
import type { Call } from './handler';

/** Counts the request's body against the caller's quota. One past it is refused before it is read. */
export function asUpload<Result>(
  call: Call,
  maxMegabytes: number,
  store: () => Promise<Result>,
): Promise<Result> {
  return withinQuota(call, checkLength(call.request, maxMegabytes), store);
}

/** Counts a copy that the server makes of a scenario's document, or of all that it has but its terrain. */
export async function asCopy<Result>(
  call: Call<{ id: string }>,
  of: 'document' | 'whole',
  store: () => Promise<Result>,
): Promise<Result> {
  return withinQuota(call, (await services().scenarios.byteCounts(call.params.id))[of], store);
}

function withinQuota<Result>(
  { request, person }: Call,
  bytes: number,
  store: () => Promise<Result>,
): Promise<Result> {
  const address = request.headers.get(ADDRESS_HEADER) ?? '';
  return services().uploadQuota.within({ personId: person.id, address }, bytes, store);
}
