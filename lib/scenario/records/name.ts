import { z } from 'zod';

export const MAX_NAME_LENGTH = 200;

/** Control characters become spaces: PostgreSQL cannot store NUL, and a terminal obeys escapes. */
export function oneLine(text: string): string {
  return text
    .normalize()
    .replace(/\p{Cc}+/gu, ' ')
    .trim();
}

export const nameSchema = z
  .string()
  .overwrite(oneLine)
  .min(1, { error: 'must not be empty' })
  .max(MAX_NAME_LENGTH, { error: `must be ${MAX_NAME_LENGTH} characters or fewer` });

/** Any text as a name that the schema accepts, or empty where nothing is left of it. */
export function tidyName(text: string): string {
  return oneLine(text).slice(0, MAX_NAME_LENGTH);
}

/** The first of "Route 1", "Route 2" and so on that is not taken. */
export function freshName(stem: string, others: readonly { name: string }[]): string {
  let number = 1;
  while (others.some(({ name }) => name === `${stem} ${number}`)) number++;
  return `${stem} ${number}`;
}
