import { z } from 'zod';
import { MAX_COMMENT_LENGTH, type NewComment } from '../../collab/protocol';
import { ID } from '../storage/ids';

/** Kept as it was typed, markup and all. Of the control characters, only line feeds and tabs stay. */
const textSchema = z
  .string()
  .overwrite((text) =>
    text
      .replace(/\r\n?/g, '\n')
      .replace(/[^\P{Cc}\n\t]/gu, '')
      .trim(),
  )
  .min(1, { error: 'must not be empty' })
  .max(MAX_COMMENT_LENGTH, { error: `must be ${MAX_COMMENT_LENGTH} characters or fewer` });

export const newCommentSchema = z.strictObject({
  text: textSchema,
  id: z.string().regex(ID, { error: 'must be 24 hexadecimal digits, in lower case' }).optional(),
}) satisfies z.ZodType<NewComment>;
