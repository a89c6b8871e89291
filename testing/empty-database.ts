import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openEmbedded } from '../lib/server/storage/database';
import { PROJECT } from './folders';

/** An install clears this folder, so the copy is never that of another PGlite. */
const CACHE = join(PROJECT, 'node_modules', '.cache');
const TEMPLATE = join(CACHE, 'trasa-empty-database');

/** Making a database takes seconds, so tests copy one. It has no tables: the migrations still run. */
export async function copyEmptyDatabase(dataFolder: string): Promise<void> {
  if (!existsSync(TEMPLATE)) await makeTemplate();
  cpSync(TEMPLATE, dataFolder, { recursive: true });
}

async function makeTemplate(): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  const unfinished = mkdtempSync(`${TEMPLATE}-`);
  await (await openEmbedded(unfinished)).close();
  try {
    renameSync(unfinished, TEMPLATE);
  } catch (error) {
    // Another test may have been quicker.
    if (!existsSync(TEMPLATE)) throw error;
    rmSync(unfinished, { recursive: true });
  }
}
