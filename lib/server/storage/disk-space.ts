import { statfsSync } from 'node:fs';
import type { Sql } from './sql';

const MEGABYTE = 2 ** 20;
/** PostgreSQL's log grows by files of this size, and it crashes where it cannot make the next. */
const LOG_FILE_BYTES = 16 * MEGABYTE;
/** What any statement may take: the pages that it touches, in the tables and again in the log. */
const SLACK_BYTES = MEGABYTE;
/** A statement that carries more is part of an upload, and must leave this much for edits and comments. */
const SMALL_BYTES = 64 * 1024;
const RESERVE_BYTES = 3 * LOG_FILE_BYTES;

export function freeBytes(folder: string): number {
  try {
    const { bavail, bsize, blocks } = statfsSync(folder);
    // Some network drives tell no size.
    return blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    return Infinity;
  }
}

/** Whether a full disk may be why the database failed. */
export function isNearlyFull(folder: string): boolean {
  return freeBytes(folder) < RESERVE_BYTES;
}

/** Whether the embedded database can take a statement that writes so many bytes. */
export async function hasRoom(folder: string, sql: Sql, bytes: number): Promise<boolean> {
  const left = freeBytes(folder) - 2 * bytes - SLACK_BYTES;
  if (bytes > SMALL_BYTES) return left >= RESERVE_BYTES;
  if (left >= LOG_FILE_BYTES) return true;
  if (left < 0) return false;
  const { rows } = await sql.query<{ used: number }>(
    `SELECT ((pg_current_wal_insert_lsn() - '0/0') % ${LOG_FILE_BYTES})::int AS used`,
  );
  return rows[0].used + SLACK_BYTES < LOG_FILE_BYTES;
}

/** An upload that was refused halfway would keep the room that it took, since nothing else vacuums. */
export async function reclaimRoom(folder: string, exec: Sql['exec']): Promise<void> {
  const free = freeBytes(folder);
  // Vacuuming needs some room of its own.
  if (free > RESERVE_BYTES + LOG_FILE_BYTES || free < LOG_FILE_BYTES + SLACK_BYTES) return;
  await exec('VACUUM "TerrainChunk", "PictureChunk", "RouteResult"');
  await exec('CHECKPOINT');
}
