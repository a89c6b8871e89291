import { call, isUnreachable } from '../request';
import { findAnswer, keepAnswer } from './kept-scenarios';
import { CAN_REOPEN_OFFLINE } from './storage';

/** Gets what may change. Where the server cannot be reached, its last answer stands in. */
export async function getOrRecall(id: string, path: string, init?: RequestInit): Promise<Response> {
  try {
    return await getAndKeep(id, path, init);
  } catch (error) {
    const kept = isUnreachable(error) && (await findAnswer(id, path));
    if (!kept) throw error;
    return kept;
  }
}

/** Gets what is named by the hash of its content, and so never changes. */
export async function recallOrGet(id: string, path: string): Promise<Response> {
  return (await findAnswer(id, path)) ?? getAndKeep(id, path);
}

async function getAndKeep(id: string, path: string, init?: RequestInit): Promise<Response> {
  const response = await call(`/${id}/${path}`, init);
  if (CAN_REOPEN_OFFLINE && response.status === 200) void keepAnswer(id, path, response.clone());
  return response;
}
