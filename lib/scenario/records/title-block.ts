// What the team itself says in a report.
import { z } from 'zod';
import type { Field } from './kind';
import { nameSchema } from './name';

export const MAX_RECOMMENDATION_LENGTH = 4000;

export const TITLE_BLOCK_FIELDS = {
  client: { label: 'Client' },
  preparedBy: { label: 'Prepared by' },
  checkedBy: { label: 'Checked by' },
  documentNumber: { label: 'Document number' },
  revision: { label: 'Revision' },
} satisfies Record<string, Field>;

/** Keeps the breaks between its paragraphs, and no other control character. */
export function tidyParagraphs(text: string): string {
  return text
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(/(?!\n)\p{Cc}/gu, ' ')
    .trim();
}

export const REPORT_SHAPE = {
  client: nameSchema.optional(),
  preparedBy: nameSchema.optional(),
  checkedBy: nameSchema.optional(),
  documentNumber: nameSchema.optional(),
  revision: nameSchema.optional(),
  recommendation: z
    .string()
    .overwrite(tidyParagraphs)
    .max(MAX_RECOMMENDATION_LENGTH, { error: `must be ${MAX_RECOMMENDATION_LENGTH} characters or fewer` })
    .optional(),
};
