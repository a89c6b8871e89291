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

/** The code of a system error, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Such as "a, b and c", for a message. */
export function listInWords(items: Iterable<string>, word: 'and' | 'or' = 'and'): string {
  return new Intl.ListFormat('en-GB', { type: word === 'or' ? 'disjunction' : 'conjunction' }).format(items);
}

/** Puts `lead`, such as a file's name, before the message of any InputError that `work` throws. */
export async function blaming<Result>(lead: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!isInputError(error)) throw error;
    // A copy, since a failure that is kept may be thrown again. Its class and fields say what to ask the user.
    const blamed = Object.assign(new InputError(`${lead} ${error.message}`.trim(), { cause: error }), error);
    throw Object.setPrototypeOf(blamed, Object.getPrototypeOf(error) as object);
  }
}
