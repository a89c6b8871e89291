import { NextResponse } from 'next/server';
import { contentPolicy } from './lib/server/http/content-policy';

const HEADER = 'Content-Security-Policy';

/**
 * Gives each page its policy. Next.js finds the nonce in the request's copy, and puts it on its own scripts.
 * @param {import('next/server').NextRequest} request
 */
export function proxy(request) {
  const policy = contentPolicy({ development: process.env.NODE_ENV === 'development' });
  const headers = new Headers(request.headers);
  headers.set(HEADER, policy);
  return NextResponse.next({ request: { headers }, headers: { [HEADER]: policy } });
}

// Not the routes: Next.js would hold each upload in memory for the proxy, and cut it at 10 MB.
export const config = { matcher: '/((?!api/|_next/).*)' };
