import { expect, test } from 'vitest';
import { linkPath, readLink } from './link';

test('a link carries its key, version and camera in the fragment alone', () => {
  const target = { version: 'ab12', camera: '-1.5,2e+3_4~5' };
  const url = new URL(linkPath({ id: 'pass', key: 'k-_9' }, target), 'http://trasa.test');
  expect(url.pathname + url.search).toBe('/s/pass');
  expect(readLink(url.hash)).toEqual({ key: 'k-_9', ...target });
});

test('a link may have no key, or the end of a sentence stuck to it', () => {
  expect(linkPath({ id: 'pass', key: '' })).toBe('/s/pass');
  expect(readLink('')).toEqual({ key: '' });
  expect(readLink('#key=abc).')).toEqual({ key: 'abc' });
});
