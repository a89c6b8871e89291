import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { Refusal } from './refusal';
import { RateLimiter, type Rate } from './token-bucket';

/** A whole office may share one address. */
const REQUESTS: Rate = { burst: 3000, perSecond: 200 };
const WRITES_A_MINUTE = 1200;

/** Tells the route handlers the caller's address. The server sets it, over whatever was sent. */
export const ADDRESS_HEADER = 'x-trasa-address';

/** Limits the HTTP requests and new sockets of each address. */
export class RequestLimit {
  private readonly addresses: RateLimiter;

  /** `proxies` is how many stand in front of this server, each adding to X-Forwarded-For. */
  constructor(
    private readonly proxies: number,
    rate = REQUESTS,
  ) {
    this.addresses = new RateLimiter(rate);
  }

  /** Answers a request that is over the limit, and says whether it did. */
  refusesRequest(request: IncomingMessage, response: ServerResponse): boolean {
    if (request.url === '/api/health' || this.allows(request)) return false;
    const error = `This address sent more than the limit of ${this.addresses.rate.perSecond} requests a second. Try again shortly.`;
    response.writeHead(429, { 'Content-Type': 'application/json', 'Retry-After': '1' });
    response.end(JSON.stringify({ error }));
    return true;
  }

  refusesUpgrade(request: IncomingMessage, stream: Duplex): boolean {
    if (this.allows(request)) return false;
    stream.on('error', () => undefined);
    stream.end('HTTP/1.1 429 Too Many Requests\r\nRetry-After: 1\r\nConnection: close\r\n\r\n', () =>
      stream.destroy(),
    );
    return true;
  }

  /** Counted from the end, since the caller can write what it likes at the start. */
  addressOf({ headers, socket }: IncomingMessage): string {
    const forwarded = headers['x-forwarded-for']?.toString().split(',') ?? [];
    return forwarded[forwarded.length - this.proxies]?.trim() ?? socket.remoteAddress ?? '';
  }

  private allows(request: IncomingMessage): boolean {
    return this.addresses.bucketOf(this.addressOf(request)).spend();
  }
}

/** Limits the writes of each person on this instance. */
export class WriteLimit {
  private readonly people = new RateLimiter({ burst: WRITES_A_MINUTE, perSecond: WRITES_A_MINUTE / 60 });

  /** Throws where the person is over the limit. */
  spend(personId: string): void {
    if (this.people.bucketOf(personId).spend()) return;
    throw new Refusal(
      429,
      `That is more than the limit of ${WRITES_A_MINUTE} writes a minute. Wait a minute, and try again.`,
    );
  }
}
