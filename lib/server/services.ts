import type { Services } from './make-services';

// Next.js bundles its own copy of every module that a route handler imports. The one database reaches the
// handlers through a global, which also keeps Prisma and Yjs out of that bundle.
const SERVICES = Symbol.for('trasa.services');
const shared = globalThis as { [SERVICES]?: Services };

export function provideServices(services: Services): void {
  shared[SERVICES] = services;
}

export function services(): Services {
  const provided = shared[SERVICES];
  if (!provided) throw new Error('Start Trasa with "trasa serve" or "npm run dev", and not with "next".');
  return provided;
}
