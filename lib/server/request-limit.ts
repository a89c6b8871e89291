import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { Allowance, type Rate } from './allowance';

/** A whole office may share one address. */
const REQUESTS: Rate = { burst: 3000, perSecond: 200 };
const FORGET_MS = 60_000;

/** Tells the route handlers the caller's address. The server sets it, over whatever was sent. */
export const ADDRESS_HEADER = 'x-trasa-address';

/** Limits the HTTP requests and new sockets of each address. */
export class RequestLimit {
  private readonly allowances = new Map<string, Allowance>();
  private forgotAt = performance.now();

  /** `proxies` is how many stand in front of this server, each adding to X-Forwarded-For. */
  constructor(
    private readonly proxies: number,
    private readonly rate = REQUESTS,
  ) {}

  /** Answers a request that is over the limit, and says whether it did. */
  refusesRequest(request: IncomingMessage, response: ServerResponse): boolean {
    if (request.url === '/api/health' || this.allows(request)) return false;
    const error = `This address sent more than the limit of ${this.rate.perSecond} requests a second. Try again shortly.`;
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
    this.forgetQuietAddresses();
    const address = this.addressOf(request);
    const allowance = this.allowances.get(address) ?? new Allowance(this.rate);
    this.allowances.set(address, allowance);
    return allowance.spend();
  }

  private forgetQuietAddresses(): void {
    if (performance.now() - this.forgotAt < FORGET_MS) return;
    this.forgotAt = performance.now();
    for (const [address, allowance] of this.allowances) if (allowance.isFull) this.allowances.delete(address);
  }
}
