import { resultResponse, versionHandler } from '@/lib/server/http/handler';

export const GET = versionHandler<'inputHash'>(async ({ params, version, versions }) => {
  const isOwn = Object.values(version.content.roads).includes(params.inputHash);
  return resultResponse(isOwn ? await versions.result(params.id, version, params.inputHash) : null);
});
