import { randomBytes } from 'node:crypto';

/** The form of every `newId`. An id from a request is held against it first: PostgreSQL fails on a NUL. */
export const ID = /^[0-9a-f]{24}$/;

export function newId(): string {
  return randomBytes(12).toString('hex');
}
