import { z } from 'zod';
import { MAX_COMMENT_LENGTH } from '../../collab/protocol';

/** Kept as it was typed, markup and all. Of the control characters, only line feeds and tabs stay. */
export const commentTextSchema = z
  .string()
  .overwrite((text) =>
    text
      .replace(/\r\n?/g, '\n')
      .replace(/[^\P{Cc}\n\t]/gu, '')
      .trim(),
  )
  .min(1, { error: 'must not be empty' })
  .max(MAX_COMMENT_LENGTH, { error: `must be ${MAX_COMMENT_LENGTH} characters or fewer` });
