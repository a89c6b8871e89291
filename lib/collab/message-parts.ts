import * as decoding from 'lib0/decoding';
import * as encoding from 'lib0/encoding';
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
  let parts = encoding.createEncoder();
  provider.params[PARTS_PARAMETER] = '1';
  provider.on('connection-close', () => (parts = encoding.createEncoder()));
  provider.messageHandlers[MESSAGE.part] = (reply, decoder, _provider, emitSynced) => {
    const isLast = decoding.readVarUint(decoder) === 1;
    encoding.writeUint8Array(parts, decoding.readTailAsUint8Array(decoder));
    if (!isLast) return;
    const whole = decoding.createDecoder(encoding.toUint8Array(parts));
    parts = encoding.createEncoder();
    const type = decoding.readVarUint(whole);
    provider.messageHandlers[type]?.(reply, whole, provider, emitSynced, type);
  };
}
