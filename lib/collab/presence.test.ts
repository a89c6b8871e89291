import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { Presence } from './presence';

const person = { id: 'p', name: 'Second', colour: '#0b7c86' };
const claim = { inputHash: 'h', since: 1, fraction: 0.5, isCancelled: false };

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const options = { connect: false, disableBc: true, WebSocketPolyfill: WebSocket as never };
  const provider = new WebsocketProvider('ws://localhost', 'room', new Y.Doc(), options);
  onTestFinished(() => provider.destroy());
  const hear = (state) => {
    const other = new Awareness(new Y.Doc());
    other.setLocalState(state);
    applyAwarenessUpdate(provider.awareness, encodeAwarenessUpdate(other, [other.clientID]), provider);
  };
  return { awareness: provider.awareness, presence: new Presence(provider, true), hear };
}

test('a state of the wrong shape is left out, and a wrong part spoils no other', () => {
  const { presence, hear } = setUp();
  for (const state of [7, [], {}, { person: { ...person, colour: 'url(x)' }, role: 'editor' }]) hear(state);
  expect(presence.peers).toEqual([]);
  const point = { x: 1, y: 2 };
  hear({
    person,
    role: 'editor',
    cursor: point,
    camera: { eye: null },
    selection: 'all',
    claims: [{ ...claim, fraction: 9 }],
    drag: { point, line: Array(65).fill(point) },
  });
  expect(presence.peers).toEqual([{ clientId: expect.any(Number), person, role: 'editor', cursor: point }]);
});

test("only an editor's claim counts, and only while they look at the live scenario", () => {
  const { presence, hear } = setUp();
  hear({ person, role: 'commenter', claims: [claim] });
  hear({ person, role: 'editor', isAway: true, claims: [claim] });
  expect([presence.claimsOn('h'), presence.turnMs]).toEqual([[], 0]);
  hear({ person, role: 'editor', claims: [claim] });
  expect(presence.claimsOn('h')).toMatchObject([{ ...claim, name: 'Second' }]);
});

test('a moving cursor is sent 20 times a second and ends where it stopped, but a new claim goes at once', () => {
  const { awareness, presence } = setUp();
  const sent = vi.fn();
  awareness.on('update', sent);
  for (let x = 1; x <= 1000; x++) {
    presence.update({ cursor: { x, y: 0 } });
    vi.advanceTimersByTime(1);
  }
  expect(sent).toHaveBeenCalledTimes(21);
  expect(awareness.getLocalState().cursor.x).toBe(1000);
  presence.announce([claim]);
  expect(awareness.getLocalState().claims).toEqual([claim]);
});
