import { fileURLToPath } from 'node:url';

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // Next trusts only "localhost" in development, and the server prints this address.
  allowedDevOrigins: ['127.0.0.1'],
  // `npm test` checks the types. A first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  // The sync server has loaded Yjs already, and a second copy in the same process would not know its classes.
  serverExternalPackages: ['yjs'],
  // An installed Trasa may be read-only, and writes nothing outside its data folder.
  experimental: { isrFlushToDisk: false },
  webpack(bundling, { isServer }) {
    const { resolve } = bundling;
    // The pages' server bundle takes in the workers too, and never runs them. It must not take in GDAL.
    if (isServer)
      resolve.alias[fileURLToPath(new URL('lib/gdal/read-asset.node.ts', import.meta.url))] = false;
    // GDAL's loader asks for these only under Node.
    else resolve.fallback = { ...resolve.fallback, fs: false, path: false, crypto: false };
    return bundling;
  },
  headers: () => [
    {
      source: '/gdal/:path*',
      headers: [{ key: 'Cache-Control', value: 'public, max-age=31536000, immutable' }],
    },
    {
      source: '/:path*',
      headers: [
        { key: 'Referrer-Policy', value: 'same-origin' },
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'DENY' },
        { key: 'Cross-Origin-Embedder-Policy', value: 'require-corp' },
      ],
    },
    {
      // With the embedder policy, this lets the workers share the heights. On plain http a browser would ignore it and
      // log an error, and there it sends no Sec-Fetch headers.
      source: '/:path*',
      has: [{ type: 'header', key: 'sec-fetch-mode' }],
      headers: [{ key: 'Cross-Origin-Opener-Policy', value: 'same-origin' }],
    },
    {
      // Pages get their policy from proxy.js. Nothing that a route answers is ever a page.
      source: '/api/:path*',
      headers: [
        { key: 'Content-Security-Policy', value: "default-src 'none'; frame-ancestors 'none'" },
        { key: 'Cross-Origin-Resource-Policy', value: 'same-origin' },
      ],
    },
  ],
};

export default config;
