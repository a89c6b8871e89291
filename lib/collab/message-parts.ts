import * as decoding from 'lib0/decoding';
import type { WebsocketProvider } from 'y-websocket';
import { MESSAGE } from './protocol';

// A provider hangs up after 30 s without a whole message, so on a slow link a large one would never arrive.

/** In the socket's address, this asks for large messages in parts. */
export const PARTS_PARAMETER = 'parts';
/** Takes 30 s at under 5 kbit/s. */
export const PART_BYTES = 16 * 1024;

/** Each part is sent as its head and then its bytes. */
export function* partsOf(message: Uint8Array): Generator<{ head: Uint8Array; bytes: Uint8Array }> {
  for (let at = 0; at < message.length; at += PART_BYTES) {
    const isLast = at + PART_BYTES >= message.length;
    yield { head: Uint8Array.of(MESSAGE.part, Number(isLast)), bytes: message.subarray(at, at + PART_BYTES) };
  }
}

/** Has a provider that is not yet connected ask for parts, and join them. */
export function receiveInParts(provider: WebsocketProvider): void {
  let parts: Uint8Array[] = [];
  provider.params[PARTS_PARAMETER] = '1';
  provider.on('connection-close', () => (parts = []));
  provider.messageHandlers[MESSAGE.part] = (reply, decoder, _provider, emitSynced) => {
    const isLast = decoding.readVarUint(decoder) === 1;
    parts.push(decoding.readTailAsUint8Array(decoder));
    if (!isLast) return;
    const whole = decoding.createDecoder(joined(parts.splice(0)));
    const type = decoding.readVarUint(whole);
    provider.messageHandlers[type]?.(reply, whole, provider, emitSynced, type);
  };
}

function joined(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
