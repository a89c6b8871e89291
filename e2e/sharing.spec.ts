import { expectAccessible } from './support/axe';
import { Caller } from './support/caller';
import { expect, test } from './support/test';

const MARKUP = '<img src=x onerror=alert(1)>';

/** The routes as this planner's browser calls them, with a scenario of each name. */
async function owning(planner, url, ...names) {
  const caller = new Caller(url);
  const scenarios = [];
  for (const name of names) scenarios.push(await caller.create(name));
  const [name, value] = caller.cookie.split('=');
  await planner.page.context().addCookies([{ name, value, url }]);
  return { caller, scenarios };
}

const item = ({ page }, name) => page.getByRole('listitem', { name, exact: true });
const press = (planner, name, button) =>
  item(planner, name).getByRole('button', { name: button, exact: true }).click();
const cardNames = ({ page }) =>
  page.getByRole('region', { name: 'Your scenarios' }).getByRole('listitem').getByRole('heading');
const openShelf = (planner, label) => planner.button(new RegExp(`^${label} \\d+$`)).click();

test('an owner copies, revokes and makes links, and a guest is cut off', async ({
  planner: owner,
  newPlanner,
  server,
}) => {
  const { scenarios } = await owning(owner, server.url, 'Pass');
  await owner.page.goto(`${server.url}/s/${scenarios[0].id}`);
  await owner.inViewport(0, 0);
  await owner.button('Share').click();
  await owner.page.getByRole('checkbox', { name: 'Open at this view' }).check();
  await press(owner, 'View link', 'Copy');
  await expect(owner.button('Copied')).toBeVisible();
  const link = await owner.page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain(`#key=${scenarios[0].keys.viewer}&camera=`);

  const guest = await newPlanner();
  const addresses = [];
  guest.page.on('request', (request) => addresses.push(request.url(), request.headers().referer));
  await guest.page.goto(link);
  await guest.button('Share').click();
  await expect(guest.page.getByRole('dialog').getByRole('listitem')).toHaveText([/View link/]);
  await expect(guest.button('Revoke')).toBeHidden();
  await guest.button('Close').click();
  expect(addresses.join()).not.toContain(scenarios[0].keys.viewer);

  await press(owner, 'View link', 'Revoke');
  await owner.button('Revoke the link').click();
  await expect(guest.page.getByText(/revoked/).first()).toBeVisible();
  await guest.page.reload();
  await expect(guest.alert('opens only with its link')).toBeVisible();

  await press(owner, 'View link', 'Make a link');
  await guest.page.goto(await owner.field('View link').inputValue());
  await expect(guest.button('Share')).toBeVisible();
});

test('the home page searches, renames, duplicates, bins, restores and deletes', async ({
  planner,
  server,
}) => {
  const { caller, scenarios } = await owning(planner, server.url, 'Col du Télégraphe', 'Quarry track');
  const teammate = new Caller(server.url);
  const shared = await teammate.create(MARKUP);
  await teammate.send('PATCH', '/me', { name: '<b>Survey</b>' });
  await caller.send('POST', `${shared.path}/join`, { key: shared.keys.commenter });
  const picture = await planner.page.evaluate(() =>
    Object.assign(document.createElement('canvas'), { width: 480, height: 300 }).toDataURL('image/jpeg'),
  );
  await caller.send('PUT', `${scenarios[1].path}/thumbnail`, Buffer.from(picture.split(',')[1], 'base64'));
  await planner.goHome();

  await openShelf(planner, 'Shared with me');
  await expect(cardNames(planner)).toHaveText([MARKUP]);
  await expect(item(planner, MARKUP)).toContainText('Shared by <b>Survey</b>');
  await expect(planner.button('Rename')).toBeHidden();
  await press(planner, MARKUP, 'Leave');
  await expectAccessible(planner.page, 'dialog');
  await planner.page.getByRole('dialog').getByRole('button', { name: 'Leave' }).click();
  await expect(cardNames(planner)).toHaveText([]);

  await openShelf(planner, 'All');
  await planner.page.getByRole('searchbox').fill('telegraphe COL');
  await expect(cardNames(planner)).toHaveText(['Col du Télégraphe']);
  await planner.page.getByRole('searchbox').clear();

  await press(planner, 'Quarry track', 'Rename');
  await planner.type('Scenario name', 'Haul road');
  await press(planner, 'Haul road', 'Duplicate');
  await expect(item(planner, 'Haul road (copy)').locator('img')).toHaveJSProperty('naturalWidth', 480);

  await press(planner, 'Haul road', 'Move to the bin');
  await press(planner, 'Col du Télégraphe', 'Move to the bin');
  await expect(cardNames(planner)).toHaveText(['Haul road (copy)']);
  await openShelf(planner, 'Bin');
  await press(planner, 'Col du Télégraphe', 'Restore');
  await press(planner, 'Haul road', 'Delete for good');
  await planner.button('Delete').click();
  await expect(planner.page.getByText('The bin is empty')).toBeVisible();
  await openShelf(planner, 'Mine');
  await expect(cardNames(planner)).toHaveText(['Haul road (copy)', 'Col du Télégraphe']);

  await planner.page.getByRole('link', { name: 'Haul road (copy)' }).click();
  await expect(planner.field('Scenario name')).toHaveValue('Haul road (copy)');
});

test('a scenario says that it is in the bin, and its guest comes back with it', async ({
  planner: owner,
  newPlanner,
  server,
}) => {
  const {
    caller,
    scenarios: [{ id, path, keys }],
  } = await owning(owner, server.url, 'Pass');
  const guest = await newPlanner();
  for (const each of [owner, guest]) await each.loseWebGl();
  await guest.page.goto(`${server.url}/s/${id}#key=${keys.editor}`);
  await expect(guest.saveState).toHaveText('Saved');
  await caller.send('PUT', `${path}/bin`);
  const shutOut = guest.page.getByText('You no longer have access');
  await expect(shutOut).toBeVisible();
  await owner.page.goto(`${server.url}/s/${id}`);
  await owner.button('Take it out of the bin').click();
  await expect(owner.page.getByRole('region', { name: 'In the bin' })).toBeHidden();
  await expect(shutOut).toBeHidden();
  await guest.type('Scenario name', 'Col');
  await expect(owner.field('Scenario name')).toHaveValue('Col');
});

test('a message that the server cannot be reached does not outlive its return', async ({
  planner,
  server,
}) => {
  await planner.crossRidge();
  await server.stop();
  await planner.button('Share').click();
  await expect(planner.alert('The server cannot be reached')).toBeVisible();
  await server.start();
  await expect(planner.alert('The server cannot be reached')).toBeHidden();
});

test('a recovery link brings a name and scenarios to another browser, which keeps its own', async ({
  planner: first,
  newPlanner,
  server,
}) => {
  await owning(first, server.url, 'Pass');
  await first.goHome();
  await first.page.getByTitle(/^Your name/).click();
  await first.type('Your name', MARKUP);
  await first.button('Teal').click();
  await expect(first.button('Teal')).toHaveAttribute('aria-pressed', 'true');
  await first.button('Make a new recovery link').click();
  const link = await first.field('Recovery link').inputValue();

  const second = await newPlanner();
  await owning(second, server.url, 'Quarry track');
  await second.page.goto(link);
  await second.button('It is my link: continue').click();
  await expect(second.button(MARKUP)).toBeVisible();
  await openShelf(second, 'Mine');
  await expect(cardNames(second)).toHaveText(['Quarry track', 'Pass']);

  await first.button('Revoke it').click();
  await expect(first.page.getByText('You have no recovery link now')).toBeVisible();
  await second.page.goto(link);
  await second.button('It is my link: continue').click();
  await expect(second.alert('replaced or revoked')).toBeVisible();
});

test("a page's policy stops an injected script, and allows wasm and blob images", async ({
  browser,
  server,
}) => {
  // Not a planner's page, since the refusal is logged as an error.
  const page = await browser.newPage();
  const policyOf = async (path) => (await page.goto(server.url + path)).headers()['content-security-policy'];
  const policies = [
    await policyOf('/nowhere'),
    await policyOf('/s/none'),
    await policyOf('/'),
    await policyOf('/'),
  ];
  for (const policy of policies)
    expect(policy).toMatch(/script-src 'self' 'nonce-[\w-]+' 'wasm-unsafe-eval';/);
  expect(new Set(policies).size).toBe(policies.length);

  const outcome = await page.evaluate(async () => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<button id="trap" onclick="window.wasRun = true"></button>',
    );
    document.getElementById('trap').click();
    await WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    const image = new Image();
    image.src = URL.createObjectURL(
      await new Promise((resolve) => document.createElement('canvas').toBlob(resolve)),
    );
    await image.decode();
    return { wasRun: 'wasRun' in window, imageWidth: image.width };
  });
  expect(outcome).toEqual({ wasRun: false, imageWidth: 300 });
  await page.close();
});

test('a link is copied on plain http, which has no clipboard API', async ({ planner, server }) => {
  const home = server.plainUrl;
  const { id, keys } = await new Caller(server.url).create();
  await planner.page.goto(`${home}/s/${id}#key=${keys.commenter}`);
  await planner.button('Share').click();
  await press(planner, 'Comment link', 'Copy');
  await expect(planner.button('Copied')).toBeVisible();
  await planner.goHome();
  const copied = await planner.page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(`${home}/s/${id}#key=${keys.commenter}`);
});
