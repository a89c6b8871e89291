import { expect, test } from 'vitest';
import { storedForms } from '@/testing/stored-forms';
import { hashOf } from '../scenario/input-hash';

const FORMS = Array.from({ length: 40 }, (_, index) => storedForms(index + 1));

// A release gave these. One that changes means that what people have stored is read or found differently.
test.each([
  ['document', '5e861e08d64a80d7'],
  ['restored', '5d2c2b1e30bbc586'],
  ['version', '97b823dd26b06339'],
  ['hashes', '5d39fdd323f425bc'],
  ['file', '2314c182be0b96ba'],
  ['changes', '097b56cd954de47e'],
])('the %s of 40 random scenarios is as released', (form, digest) => {
  expect(hashOf(FORMS.map((forms) => forms[form])).slice(0, 16)).toBe(digest);
});
