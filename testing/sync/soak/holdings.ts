import { DocumentStore } from '../../../lib/server/storage/documents';
import type { PrismaClient } from '../../../lib/server/storage/generated/client';

/** Each edit of the soak adds a key of its own to this map. */
export const MARKS = 'marks';

/** The id of every scenario in the database, and the marks in those that are named. No room is asked. */
export async function readHoldings(prisma: PrismaClient, editedIds: string[]): Promise<string[]> {
  const held = (await prisma.scenario.findMany({ select: { id: true } })).map(({ id }) => id);
  const docs = await Promise.all(editedIds.map((id) => new DocumentStore(prisma).load(id)));
  return held.concat(docs.flatMap((doc) => [...doc.getMap(MARKS).keys()]));
}
