import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { UploadQuota, uploadQuotaOf } from './upload-quota';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

const upload = (quota, megabytes, personId = 'first', address = 'office') =>
  quota
    .within({ personId, address }, megabytes * 2 ** 20, async () => 'stored')
    .catch(({ status, message }) => `${status} ${message}`);

test('a person past the quota is told how long to wait, and that is enough', async () => {
  const quota = new UploadQuota(24);
  expect(await Promise.all([upload(quota, 20), upload(quota, 7), upload(quota, 7, 'second')])).toEqual([
    'stored',
    '429 This would take you past the upload quota of 24 MB a day. Try again in 3 hours.',
    'stored',
  ]);
  vi.advanceTimersByTime(3 * 3_600_000 + 1);
  expect(await upload(quota, 7)).toBe('stored');
  expect(await upload(quota, 25, 'third')).toMatch(/^413 .* quota of 24 MB/);
});

test('a new cookie for each upload ends at the quota of the address', async () => {
  const quota = new UploadQuota(10);
  for (const person of 'abcde') expect(await upload(quota, 10, person)).toBe('stored');
  expect(await upload(quota, 10, 'f')).toMatch(/^429 .* your address .* 50 MB/);
  expect(await upload(quota, 10, 'f', 'home')).toBe('stored');
});

test('an upload that fails costs nothing', async () => {
  const quota = new UploadQuota(10);
  const failing = quota.within({ personId: 'first', address: 'office' }, 2 ** 23, () =>
    Promise.reject(new Error('Cut')),
  );
  await expect(failing).rejects.toThrow('Cut');
  expect(await upload(quota, 10)).toBe('stored');
});

test('the host sets the quota or turns it off', async () => {
  expect(uploadQuotaOf({ TRASA_UPLOAD_QUOTA: '50' })).toBe(50);
  expect(await upload(new UploadQuota(uploadQuotaOf({ TRASA_UPLOAD_QUOTA: 'off' })), 1e9)).toBe('stored');
  for (const wrong of ['0', '2 GB', '-1'])
    expect(() => uploadQuotaOf({ TRASA_UPLOAD_QUOTA: wrong })).toThrow('TRASA_UPLOAD_QUOTA must be');
});
