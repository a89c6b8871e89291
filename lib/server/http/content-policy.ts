import { newSecret } from '../access/secrets';

/** For one page. It can reach this server only, and an inline script runs only with this policy's nonce. */
export function contentPolicy({ development }: { development: boolean }): string {
  return [
    "default-src 'self'",
    // Hot reload evaluates modules.
    `script-src 'self' 'nonce-${newSecret()}' 'wasm-unsafe-eval'${development ? " 'unsafe-eval'" : ''}`,
    // React renders style attributes, which take no nonce.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "connect-src 'self' blob: data:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}
