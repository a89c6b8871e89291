import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { InputError } from '../input-error';
import { decodeText } from './text';

/** Reads JSON as people write it: comments and trailing commas are fine. An error gives its line. */
export function readJson(bytes: Uint8Array): unknown {
  return parseJson(decodeText(bytes));
}

export function parseJson(text: string): unknown {
  if (text.trim() === '') throw new InputError('It is empty.');
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;
  const lines = text.slice(0, errors[0].offset).split(/\r\n?|\n/);
  const cause = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw new InputError(
    `It is not JSON: ${cause} at line ${lines.length}, column ${lines[lines.length - 1].length + 1}.`,
  );
}
