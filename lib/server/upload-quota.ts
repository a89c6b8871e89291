import { InputError } from '../input-error';
import { Allowance } from './allowance';
import { Refusal } from './http/refusal';

const MEGABYTE = 2 ** 20;
const DAY_S = 86_400;
const FORGET_MS = 600_000;
const DEFAULT_MEGABYTES = 2000;
/** A whole office may share one address, and a caller who drops their cookie is a new person. */
const PEOPLE_PER_ADDRESS = 5;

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
  private readonly allowances = new Map<string, Allowance>();
  private forgotAt = performance.now();

  constructor(private readonly megabytes = DEFAULT_MEGABYTES) {}

  /** Counts the bytes before `store` runs, so that uploads side by side cannot pass it. A failure costs nothing. */
  async within<Result>(
    { personId, address }: Caller,
    bytes: number,
    store: () => Promise<Result>,
  ): Promise<Result> {
    if (this.megabytes === Infinity) return store();
    if (bytes > this.megabytes * MEGABYTE)
      throw new Refusal(413, `This is larger than the server's upload quota of ${this.megabytes} MB a day.`);
    this.forgetFullOnes();
    const allowances = [
      this.allowing('you', personId, this.megabytes, bytes),
      this.allowing('your address', address, PEOPLE_PER_ADDRESS * this.megabytes, bytes),
    ];
    for (const allowance of allowances) allowance.spend(bytes);
    try {
      return await store();
    } catch (error) {
      for (const allowance of allowances) allowance.refund(bytes);
      throw error;
    }
  }

  private allowing(who: string, id: string, megabytes: number, bytes: number): Allowance {
    const [key, burst] = [`${who} ${id}`, megabytes * MEGABYTE];
    const allowance = this.allowances.get(key) ?? new Allowance({ burst, perSecond: burst / DAY_S });
    this.allowances.set(key, allowance);
    const minutes = Math.ceil(allowance.secondsUntil(bytes) / 60);
    if (minutes === 0) return allowance;
    const wait = minutes > 90 ? `${Math.ceil(minutes / 60)} hours` : `${Math.max(2, minutes)} minutes`;
    throw new Refusal(
      429,
      `This would take ${who} past the upload quota of ${megabytes} MB a day. Try again in ${wait}.`,
    );
  }

  private forgetFullOnes(): void {
    if (performance.now() - this.forgotAt < FORGET_MS) return;
    this.forgotAt = performance.now();
    for (const [key, allowance] of this.allowances) if (allowance.isFull) this.allowances.delete(key);
  }
}
