/** A fault in what a person or a file gave us. Its message is a sentence written for them. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** Goes by name, because an error loses its class between workers and between bundles. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Puts `lead`, such as a file's name, before the message of any InputError that `work` throws. */
export async function blaming<Result>(lead: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (isInputError(error)) error.message = `${lead} ${error.message}`.trim();
    throw error;
  }
}
