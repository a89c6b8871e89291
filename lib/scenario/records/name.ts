import { z } from 'zod';

export const MAX_NAME_LENGTH = 200;

export const nameSchema = z
  .string()
  .trim()
  .min(1, { error: 'must not be empty' })
  .max(MAX_NAME_LENGTH, { error: `must be ${MAX_NAME_LENGTH} characters or fewer` })
  // PostgreSQL cannot store NUL, and a terminal obeys escapes.
  .regex(/^\P{Cc}*$/u, { error: 'must be one line of plain text' });
