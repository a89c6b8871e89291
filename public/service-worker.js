// Answers from what lib/collab/offline/app-files.ts has cached. It knows no release and stores nothing itself.
/* global self, caches */

/** A network that takes requests and never answers is as good as none. */
const PATIENCE_MS = 8000;
/** What a proxy answers while Trasa is down, and Trasa while it starts. */
const NO_SERVER = [502, 503, 504];

self.addEventListener('install', () => self.skipWaiting());
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== self.location.origin) return;
  if (request.mode === 'navigate') {
    if (pathname.startsWith('/s/')) event.respondWith(newestPage(request));
  } else if (pathname.startsWith('/_next/static/') || pathname.startsWith('/gdal/')) {
    event.respondWith(kept(request).then((file) => file ?? fetch(request)));
  }
});

/**
 * The server's page comes first, so that a new release shows at the next load.
 * @param {Request} request
 */
async function newestPage(request) {
  const asked = fetch(request);
  const timeUp = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const page = await Promise.race([asked.catch(() => undefined), timeUp]);
  if (page && !NO_SERVER.includes(page.status)) return page;
  return (await kept(request)) ?? asked;
}

/** @param {Request} request */
function kept(request) {
  return caches.match(request, { ignoreSearch: true, ignoreVary: true }).catch(() => undefined);
}
