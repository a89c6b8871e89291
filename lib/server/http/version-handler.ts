import type { Role } from '../../collab/protocol';
import type { WholeVersion } from '../../collab/versions-api';
import type { Person } from '../access/person';
import { services } from '../services';
import { memberHandler } from './handler';
import { Refusal } from './refusal';

interface VersionCall<Params> {
  request: Request;
  params: Params;
  person: Person;
  version: WholeVersion;
}

/** As `memberHandler`, for a route under one of the scenario's versions. */
export function versionHandler<Params extends { id: string; versionId: string }>(
  answer: (call: VersionCall<Params>) => Promise<Response>,
  leastRole?: Role,
): ReturnType<typeof memberHandler<Params>> {
  return memberHandler<Params>(async (call) => {
    const { id, versionId } = call.params;
    const version = await services().versions.find(id, versionId);
    if (!version) throw new Refusal(404, 'This scenario has no such version.');
    return answer({ ...call, version });
  }, leastRole);
}
