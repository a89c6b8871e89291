import { InputError } from '../input-error';
import { Refusal } from './refusal';
import { RateLimiter, type TokenBucket } from './token-bucket';

const MEGABYTE = 2 ** 20;
const DAY_S = 86_400;
const DEFAULT_MEGABYTES = 2000;
/** A whole office may share one address, and a caller who drops their cookie is a new person. */
export const PEOPLE_PER_ADDRESS = 5;

export interface Caller {
  personId: string;
  address: string;
}

/** The megabytes a day that the server's environment gives each person. */
export function uploadQuotaOf({ TRASA_UPLOAD_QUOTA }: Record<string, string | undefined>): number {
  if (!TRASA_UPLOAD_QUOTA) return DEFAULT_MEGABYTES;
  if (TRASA_UPLOAD_QUOTA.toLowerCase() === 'off') return Infinity;
  if (/^[1-9]\d{0,8}$/.test(TRASA_UPLOAD_QUOTA)) return Number(TRASA_UPLOAD_QUOTA);
  throw new InputError(
    `TRASA_UPLOAD_QUOTA must be "off" or a whole number of megabytes from 1, not "${TRASA_UPLOAD_QUOTA}".`,
  );
}

/** How much each person and each address may add to the database on this instance. It fills again over a day. */
export class UploadQuota {
  private readonly people: RateLimiter;
  private readonly addresses: RateLimiter;

  constructor(private readonly megabytes = DEFAULT_MEGABYTES) {
    this.people = perDay(megabytes);
    this.addresses = perDay(PEOPLE_PER_ADDRESS * megabytes);
  }

  /** Counts the bytes before `store` runs, so that uploads side by side cannot pass it. A failure costs nothing. */
  async within<Result>(
    { personId, address }: Caller,
    bytes: number,
    store: () => Promise<Result>,
  ): Promise<Result> {
    if (this.megabytes === Infinity) return store();
    if (bytes > this.megabytes * MEGABYTE)
      throw new Refusal(413, `This is larger than the server's upload quota of ${this.megabytes} MB a day.`);
    const buckets = [
      bucketWithRoom(this.people, personId, bytes, 'you'),
      bucketWithRoom(this.addresses, address, bytes, 'your address'),
    ];
    for (const bucket of buckets) bucket.spend(bytes);
    try {
      return await store();
    } catch (error) {
      for (const bucket of buckets) bucket.refund(bytes);
      throw error;
    }
  }
}

function perDay(megabytes: number): RateLimiter {
  return new RateLimiter({ burst: megabytes * MEGABYTE, perSecond: (megabytes * MEGABYTE) / DAY_S });
}

/** Throws unless the bucket has room for the bytes. */
function bucketWithRoom(limiter: RateLimiter, key: string, bytes: number, who: string): TokenBucket {
  const bucket = limiter.bucketOf(key);
  const minutes = Math.ceil(bucket.secondsUntil(bytes) / 60);
  if (minutes === 0) return bucket;
  const wait = minutes > 90 ? `${Math.ceil(minutes / 60)} hours` : `${Math.max(2, minutes)} minutes`;
  throw new Refusal(
    429,
    `This would take ${who} past the upload quota of ${limiter.rate.burst / MEGABYTE} MB a day. Try again in ${wait}.`,
  );
}
