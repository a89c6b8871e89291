import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const PROJECT = join(import.meta.dirname, '..');

export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), 'trasa-test-'));
  return { path, remove: () => rmSync(path, { recursive: true, force: true }) };
}
