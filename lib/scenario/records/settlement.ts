import { z } from 'zod';

/** What has been generated for a town. */
export const settlementSchema = z.strictObject({
  seed: z.int(),
  /** Its streets and buildings, packed. They are kept, so that a changed generator moves no house. */
  plan: z.string().optional(),
});

export type Settlement = z.infer<typeof settlementSchema>;
