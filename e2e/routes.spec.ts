import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { WebSocket } from 'ws';
import { CLOSE, isAtLeast, LINK_ROLES } from '../lib/collab/protocol';
import { PROJECT } from '../testing/folders';
import { Caller } from './support/caller';
import { expect, test } from './support/test';

const API = join(PROJECT, 'app', 'api');
const SCENARIO = '/scenarios/[id]';

/** These concern the caller alone. Every other route has to be under a scenario, with its least role below. */
const OPEN = [
  'GET /health',
  'GET /me',
  'PATCH /me',
  'POST /me/recover',
  'POST /me/recovery',
  'DELETE /me/recovery',
  'GET /scenarios',
  'POST /scenarios',
  'GET /tiles',
  'POST /tiles',
];

const LEAST_ROLES = {
  'PATCH ': 'editor',
  'DELETE ': 'owner',
  'POST /join': 'viewer',
  'PUT /bin': 'owner',
  'DELETE /bin': 'owner',
  'POST /duplicate': 'viewer',
  'DELETE /membership': 'viewer',
  'GET /links': 'owner',
  'POST /links/[role]': 'owner',
  'DELETE /links/[role]': 'owner',
  'POST /pictures': 'editor',
  'GET /pictures/[pictureId]': 'viewer',
  'GET /results/[inputHash]': 'viewer',
  'PUT /results/[inputHash]': 'editor',
  'GET /studies': 'viewer',
  'POST /studies': 'editor',
  'DELETE /studies': 'editor',
  'PUT /terrain': 'editor',
  'POST /terrains': 'editor',
  'GET /terrains/[terrainId]': 'viewer',
  'GET /thumbnail': 'viewer',
  'PUT /thumbnail': 'editor',
  'GET /threads': 'viewer',
  'POST /threads': 'commenter',
  'PATCH /threads/[threadId]': 'commenter',
  'PUT /threads/[threadId]/reading': 'viewer',
  'POST /threads/[threadId]/comments': 'commenter',
  'DELETE /threads/[threadId]/comments/[commentId]': 'commenter',
  'GET /versions': 'viewer',
  'POST /versions': 'editor',
  'GET /versions/[versionId]': 'viewer',
  'PATCH /versions/[versionId]': 'editor',
  'POST /versions/[versionId]/restore': 'editor',
  'POST /versions/[versionId]/prepare-restore': 'editor',
  'POST /versions/[versionId]/fork': 'viewer',
  'GET /versions/[versionId]/results/[inputHash]': 'viewer',
};

/** Read from the folders, so that a new route cannot be forgotten here. */
const ROUTES = readdirSync(API, { recursive: true, encoding: 'utf8' })
  .filter((file) => /route\.tsx?$/.test(file))
  .flatMap((file) => {
    const pattern = `/${dirname(file).replaceAll('\\', '/')}`;
    const methods = new Set(
      readFileSync(join(API, file), 'utf8').match(/\b(GET|HEAD|POST|PUT|PATCH|DELETE)\b/g),
    );
    return [...methods].map((method) => ({ method, pattern, name: `${method} ${pattern}` }));
  });
const GUARDED = ROUTES.filter(({ name }) => !OPEN.includes(name));
const leastRoleOf = ({ name }) => LEAST_ROLES[name.replace(SCENARIO, '')];

function attempt(caller, { method, pattern }, { id, terrainId }, headers = {}) {
  const values = { id, terrainId, role: 'viewer', inputHash: 'a'.repeat(64) };
  const path = pattern.replace(/\[(\w+)\]/g, (_, name) => values[name] ?? 'b'.repeat(24));
  return caller.send(method, path, method === 'GET' ? undefined : {}, headers);
}

test('every route has a stated least role', () => {
  expect(GUARDED.filter((route) => !leastRoleOf(route)).map(({ name }) => name)).toEqual([]);
  expect(GUARDED).toHaveLength(Object.keys(LEAST_ROLES).length);
});

test("every route refuses a missing, revoked or renewed link, and a binned scenario's", async ({
  server,
}) => {
  const owner = new Caller(server.url);
  const [scenario, binned] = [await owner.create(), await owner.create()];
  const neighbour = new Caller(server.url);
  await neighbour.create();
  const outsiders = [
    [new Caller(server.url), scenario],
    [neighbour, scenario],
    [await owner.invite(scenario, 'editor'), scenario],
    [await owner.invite(scenario, 'commenter'), scenario],
    [await owner.invite(binned, 'editor'), binned],
  ];
  await owner.send('DELETE', `${scenario.path}/links/editor`);
  await owner.send('POST', `${scenario.path}/links/commenter`);
  await owner.send('PUT', `${binned.path}/bin`);

  for (const [outsider, target] of outsiders) {
    for (const route of GUARDED) {
      const { status, body } = await attempt(outsider, route, target);
      expect([status, body.error], route.name).toEqual([403, expect.stringContaining('only with its link')]);
    }
    expect((await outsider.send('POST', `${target.path}/join`, { key: target.keys.editor })).status).toBe(
      403,
    );
    expect(
      JSON.stringify([await outsider.get('/scenarios'), await outsider.get('/scenarios?in=bin')]),
    ).not.toContain(target.id);
  }
});

test('every route refuses too low a role, and no other', async ({ server }) => {
  const owner = new Caller(server.url);
  const scenario = await owner.create();
  for (const role of LINK_ROLES) {
    for (const route of GUARDED) {
      const { status } = await attempt(await owner.invite(scenario, role), route, scenario);
      expect(status === 403, `${role}: ${route.name}`).toBe(!isAtLeast(role, leastRoleOf(route)));
      expect(status, `${role}: ${route.name}`).toBeLessThan(500);
    }
  }
});

test("every write refuses another site's page, even with the owner's cookie", async ({ server }) => {
  const owner = new Caller(server.url);
  const scenario = await owner.create();
  for (const route of ROUTES.filter(({ method }) => method !== 'GET')) {
    for (const origin of ['http://elsewhere.test', 'null']) {
      const { status, body } = await attempt(owner, route, scenario, { origin });
      expect([status, body.error], route.name).toEqual([403, expect.stringContaining('another site')]);
    }
  }
});

test('revoking a link closes the sockets that came by it, and no others', async ({ server }) => {
  const owner = new Caller(server.url);
  const scenario = await owner.create();
  const people = [owner, await owner.invite(scenario, 'viewer'), await owner.invite(scenario, 'editor')];
  const seats = people.map(({ cookie }) => {
    const socket = new WebSocket(`${server.url.replace('http', 'ws')}/sync/${scenario.id}`, {
      headers: { cookie },
    });
    const seat = { socket, heard: '', closeCode: undefined };
    socket.on('message', (bytes) => (seat.heard += bytes.toString('latin1')));
    socket.on('close', (code) => (seat.closeCode = code));
    return seat;
  });
  await expect.poll(() => seats.every(({ heard }) => heard)).toBe(true);

  await owner.send('DELETE', `${scenario.path}/links/editor`);
  await expect.poll(() => seats[2].closeCode).toBe(CLOSE.forbidden);
  await owner.send('POST', `${scenario.path}/threads`, { x: 0, y: 0, text: 'Still here?' });
  await expect.poll(() => seats.map(({ heard }) => heard.includes('comments'))).toEqual([true, true, false]);
  for (const { socket } of seats) socket.close();
});

test('a better link raises a role, a lesser one never lowers it, and the owner stays', async ({ server }) => {
  const owner = new Caller(server.url);
  const scenario = await owner.create();
  const { path, keys } = scenario;
  const guest = await owner.invite(scenario, 'viewer');
  const follow = async (caller, key) => (await caller.send('POST', `${path}/join`, { key })).body;

  expect(await follow(guest, '')).toMatchObject({ role: 'viewer', key: keys.viewer });
  expect(await follow(guest, keys.editor)).toMatchObject({ role: 'editor', key: keys.editor });
  expect(await follow(guest, keys.commenter)).toMatchObject({ role: 'editor', key: keys.editor });
  await owner.send('DELETE', `${path}/links/editor`);
  expect(await follow(guest, keys.commenter)).toMatchObject({ role: 'commenter', key: keys.commenter });
  expect(await follow(owner, keys.viewer)).toMatchObject({ role: 'owner', key: '' });
  const renewed = (await owner.send('POST', `${path}/links/editor`)).body.keys;
  expect(renewed).toEqual({ ...keys, editor: expect.not.stringContaining(keys.editor) });
  expect(await follow(guest, renewed.editor)).toMatchObject({ role: 'editor' });
});

test('the server names the author of a comment, and only they or the owner delete it', async ({ server }) => {
  const owner = new Caller(server.url);
  const scenario = await owner.create();
  const [commenter, editor] = [
    await owner.invite(scenario, 'commenter'),
    await owner.invite(scenario, 'editor'),
  ];
  const threads = `${scenario.path}/threads`;
  const [name, text] = ['<b>"Survey"</b>', `<img src=x onerror=alert(1)>\n'); DROP TABLE "Comment"; --`];
  const author = (await commenter.send('PATCH', '/me', { name, colour: '#0B7C86' })).body;
  expect(author).toMatchObject({ name, colour: '#0b7c86' });

  const { id } = (await commenter.send('POST', threads, { x: 5, y: -6.5, text })).body;
  const thread = `${threads}/${id}`;
  const seenBy = async (reader) => (await reader.get(threads)).threads[0];
  expect(await seenBy(owner)).toMatchObject({ x: 5, y: -6.5, isUnread: true, comments: [{ author, text }] });
  expect((await seenBy(commenter)).isUnread).toBe(false);

  await owner.send('PUT', `${thread}/reading`);
  await editor.send('PATCH', thread, { isResolved: true });
  expect(await seenBy(owner)).toMatchObject({ isUnread: false, isResolved: true });
  const { comments } = (await editor.send('POST', `${thread}/comments`, { text: 'Not yet' })).body;
  expect(await seenBy(owner)).toMatchObject({ isUnread: true, isResolved: false });

  const elsewhere = (await editor.create()).path;
  expect((await editor.send('DELETE', `${elsewhere}/threads/${id}/comments/${comments[0].id}`)).status).toBe(
    404,
  );
  expect((await editor.send('DELETE', `${thread}/comments/${comments[0].id}`)).status).toBe(403);
  expect((await commenter.send('DELETE', `${thread}/comments/${comments[0].id}`)).status).toBe(204);
  expect((await owner.send('DELETE', `${thread}/comments/${comments[1].id}`)).status).toBe(204);
  expect(await owner.get(threads)).toEqual({ threads: [] });
});

test('a bad name, comment, picture or address is refused with its cause', async ({ server }) => {
  const owner = new Caller(server.url);
  const { path } = await owner.create();
  const comment = { x: 0, y: 0, text: 'Steep' };
  const wideJpeg = Buffer.from('ffd8ffc0000b08000a1000010111' + '00ffd9', 'hex');
  for (const [method, address, body, status, cause] of [
    ['PATCH', '/me', { name: ' \0 ' }, 400, 'name must not be empty'],
    ['PATCH', '/me', { name: 'n'.repeat(61) }, 400, '60 characters or fewer'],
    ['PATCH', '/me', { colour: 'url(x)' }, 400, 'colour must be written as #rrggbb'],
    ['POST', '/me/recover', { key: 'short' }, 403, 'recovery link is incomplete'],
    ['PATCH', path, { name: '' }, 400, 'name must not be empty'],
    ['DELETE', path, undefined, 409, 'Only a scenario in the bin'],
    ['DELETE', `${path}/membership`, undefined, 409, 'An owner cannot leave'],
    ['POST', `${path}/links/owner`, undefined, 404, 'one of viewer, commenter, editor'],
    ['POST', `${path}/threads`, { ...comment, text: '\0\n' }, 400, 'text must not be empty'],
    ['POST', `${path}/threads`, { ...comment, text: 't'.repeat(4001) }, 400, '4000 characters or fewer'],
    ['POST', `${path}/threads`, { ...comment, text: 't'.repeat(70_000) }, 413, 'limit of 64 KB'],
    ['POST', `${path}/threads`, { ...comment, x: 1e300 }, 400, 'x is not a place'],
    ['POST', `${path}/threads`, { ...comment, author: 'The owner' }, 400, 'unknown key: "author"'],
    ['PUT', `${path}/threads/%00/reading`, undefined, 404, 'no such thread'],
    ['PUT', `${path}/thumbnail`, '<svg onload="alert(1)"/>', 400, 'must be a whole JPEG'],
    ['PUT', `${path}/thumbnail`, wideJpeg, 400, 'not 4096 by 10'],
    ['PUT', `${path}/thumbnail`, Buffer.alloc(300_000), 413, 'limit of 256 KB'],
  ]) {
    const answer = await owner.send(method, address, body);
    expect([answer.status, answer.body.error]).toEqual([status, expect.stringContaining(cause)]);
  }
});
