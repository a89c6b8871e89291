import type { Redis } from 'ioredis';
import { InputError } from '../../input-error';
import { Refusal } from '../refusal';
import { PEOPLE_PER_ADDRESS, type Caller } from '../upload-quota';

export const USUAL_STUDY_QUOTA = 600;
const DAY_S = 86_400;

/** The solves a day that the server's environment gives each person. */
export function studyQuotaOf({ TRASA_STUDY_QUOTA }: Record<string, string | undefined>): number {
  if (!TRASA_STUDY_QUOTA) return USUAL_STUDY_QUOTA;
  if (TRASA_STUDY_QUOTA.toLowerCase() === 'off') return Infinity;
  if (/^[1-9]\d{0,8}$/.test(TRASA_STUDY_QUOTA)) return Number(TRASA_STUDY_QUOTA);
  throw new InputError(
    `TRASA_STUDY_QUOTA must be "off" or a whole number of solves from 1, not "${TRASA_STUDY_QUOTA}".`,
  );
}

/** Counts solves against a person and an address, on every instance together. A day begins with the first solve. */
export async function spendSolves(
  redis: Redis,
  quota: number,
  { personId, address }: Caller,
  solves: number,
): Promise<void> {
  if (quota === Infinity || solves === 0) return;
  const spent: string[] = [];
  for (const [key, limit, who] of [
    [`trasa-study-quota:person:${personId}`, quota, 'you'],
    [`trasa-study-quota:address:${address}`, PEOPLE_PER_ADDRESS * quota, 'your address'],
  ] as const) {
    // Counted first and given back, so that two requests at once cannot both pass.
    const answers = await redis.multi().set(key, 0, 'EX', DAY_S, 'NX').incrby(key, solves).exec();
    const total = Number(answers?.[1][1]);
    spent.push(key);
    if (total <= limit) continue;
    await Promise.all(spent.map((each) => redis.decrby(each, solves)));
    throw new Refusal(
      429,
      `This would take ${who} past the server’s quota of ${limit} solves a day, of which ${Math.max(0, limit - total + solves)} are left.`,
    );
  }
}
