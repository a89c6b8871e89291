import * as encoding from 'lib0/encoding';
import { MESSAGE, type Topic } from './protocol';

export function encodeMessage(
  type: number,
  writeBody: (encoder: encoding.Encoder) => void,
): Uint8Array<ArrayBuffer> {
  const encoder = encoding.createEncoder();
  encoding.writeVarUint(encoder, type);
  writeBody(encoder);
  return encoding.toUint8Array(encoder);
}

/** A browser sends this after its edits. The server sends it back once all that came before it is stored. */
export function savedMessage(ticket: number): Uint8Array<ArrayBuffer> {
  return encodeMessage(MESSAGE.saved, (encoder) => encoding.writeVarUint(encoder, ticket));
}

export function noticeMessage(topic: Topic): Uint8Array<ArrayBuffer> {
  return encodeMessage(MESSAGE.notice, (encoder) => encoding.writeVarString(encoder, topic));
}

/** Tells the sender of an edit that the server has put a part of it back, and why. */
export function correctionMessage(reason: string): Uint8Array<ArrayBuffer> {
  return encodeMessage(MESSAGE.correction, (encoder) => encoding.writeVarString(encoder, reason));
}
