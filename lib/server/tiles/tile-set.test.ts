import { expect, test } from 'vitest';
import { MAX_CREDIT_LENGTH } from '../../terrain/terrain';
import { tileSetOf } from './tile-set';

const OWN = 'http://127.0.0.1:8080/{z}/{x}/{y}.png';

test('the default set comes with a credit that a terrain can store', () => {
  const { credit } = tileSetOf({});
  expect(credit).toContain('Mapzen');
  expect(credit.length).toBeLessThanOrEqual(MAX_CREDIT_LENGTH);
});

test("an operator's set has only the credit given for it, and tiles can be off", () => {
  expect(tileSetOf({ TRASA_TILES: OWN })).toEqual({ address: OWN });
  expect(tileSetOf({ TRASA_TILES: OWN, TRASA_TILES_CREDIT: 'Ours' }).credit).toBe('Ours');
  expect(tileSetOf({ TRASA_TILES: 'OFF' })).toBeUndefined();
});

test.each([OWN.replace('{y}', '0'), OWN.replace('http', 'ftp'), OWN.replace('//', '//me:secret@')])(
  'the address %s is refused',
  (address) => expect(() => tileSetOf({ TRASA_TILES: address })).toThrow('TRASA_TILES must be'),
);
