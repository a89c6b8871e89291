import { z } from 'zod';

export const MAX_NAME_LENGTH = 200;

export const nameSchema = z
  .string()
  .trim()
  .min(1, { error: 'must not be empty' })
  .max(MAX_NAME_LENGTH, { error: `must be ${MAX_NAME_LENGTH} characters or fewer` })
  // PostgreSQL cannot store NUL, and a terminal obeys escapes.
  .regex(/^\P{Cc}*$/u, { error: 'must be one line of plain text' });

/** Any text as a name that the schema accepts, or empty where nothing is left of it. */
export function tidyName(text: string): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, MAX_NAME_LENGTH)
    .trim();
}

/** The first of "Route 1", "Route 2" and so on that is not taken. */
export function freshName(stem: string, others: readonly { name: string }[]): string {
  let number = 1;
  while (others.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
