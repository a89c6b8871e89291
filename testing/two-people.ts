import { expect } from 'vitest';
import * as Y from 'yjs';
import { readScenario } from '../lib/scenario/document/read-scenario';
import { seedDocument } from '../lib/scenario/document/seed-document';
import { CONTENT } from './scenarios';

/** Two copies of one scenario, and a way to bring them together. */
export function twoPeople(content = CONTENT) {
  const [mine, yours] = [seedDocument(content, 'terrain'), new Y.Doc()];
  const merge = () => {
    Y.applyUpdate(yours, Y.encodeStateAsUpdate(mine), 'server');
    Y.applyUpdate(mine, Y.encodeStateAsUpdate(yours), 'server');
    expect(readScenario(yours)).toEqual(readScenario(mine));
    return readScenario(mine).routes[0];
  };
  return { mine, yours, merge, route: merge() };
}
