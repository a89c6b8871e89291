import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { trasa } from '../testing/command-line';
import { expectAccessible } from './support/axe';
import type { Planner } from './support/planner';
import { TestServer } from './support/server';
import { expect, test } from './support/test';

/** Magenta, which no landscape has, over the north-west of the ridge's plain. */
const PHOTO = {
  'Flight.png': encode({
    width: 20,
    height: 15,
    channels: 3,
    data: Uint8Array.from({ length: 900 }, (_, at) => (at % 3 === 1 ? 0 : 255)),
  }),
  'Flight.pgw': '100\r\n0\r\n0\r\n-100\r\n400250\r\n4703750\r\n',
};

/** How many pixels of the viewport show the photo, in any light. */
async function photoPixels(planner: Planner) {
  return (await planner.pixelsWhere((red, green, blue) => Math.min(red, blue) > green + 70)).length;
}

const expectPhoto = (planner: Planner) => expect.poll(() => photoPixels(planner)).toBeGreaterThan(3000);
const expectNoPhoto = (planner: Planner) => expect.poll(() => photoPixels(planner)).toBeLessThan(300);

test('a scenario with a photo goes to another server as one file, and needs no search there @pixels', async ({
  planner,
  newPlanner,
}) => {
  const other = new TestServer();
  const started = other.start();
  try {
    const figures = await planner.crossRidge();
    await planner.page
      .getByLabel('Files to import')
      .setInputFiles(
        Object.entries(PHOTO).map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
      );
    await expect(planner.page.getByRole('dialog')).toContainText('covers 2.00 km × 1.50 km');
    await expectAccessible(planner.page, 'dialog');
    await planner.button('Drape it').click();
    await expectPhoto(planner);

    await planner.button('Export').click();
    const download = planner.page.waitForEvent('download');
    await planner.button('Save the scenario as .trasa').click();
    expect((await download).suggestedFilename()).toBe('ridge.trasa');
    const path = await (await download).path();
    await planner.page.close();
    expect(JSON.parse(trasa('solve', path, '--json').stdout).routes).toMatchObject([{ status: 'ok' }]);

    await started;
    const colleague = await newPlanner(other.url);
    const storedResults = [];
    colleague.page.on('request', (request) => {
      if (request.method() === 'PUT' && request.url().includes('/results/'))
        storedResults.push(request.url());
    });
    await colleague.goHome();
    await colleague.dropFile('cut.trasa', readFileSync(path).subarray(0, -40));
    await expect(colleague.alert(/cut.trasa cannot be opened.*cut short/)).toBeVisible();
    await colleague.button('Close').click();
    await colleague.dropFile('ridge.trasa', readFileSync(path));
    expect(await colleague.figures()).toEqual(figures);
    await expectPhoto(colleague);
    expect(storedResults).toEqual([]);

    await colleague.button('Look of the landscape').click();
    await colleague.page.getByRole('checkbox', { name: 'Photo' }).uncheck();
    await expectNoPhoto(colleague);
    await colleague.page.getByRole('checkbox', { name: 'Photo' }).check();
    await expectPhoto(colleague);
    await colleague.button('Remove “Flight” for everyone').click();
    await expectNoPhoto(colleague);
  } finally {
    await started;
    await other.stop();
    other.data.remove();
  }
});
