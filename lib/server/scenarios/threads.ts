import type { Role, Thread } from '../../collab/protocol';
import type { Point } from '../../geometry/point';
import type { People } from '../access/people';
import type { Person } from '../access/person';
import { ID, newId } from '../access/secrets';
import { Refusal } from '../refusal';
import type { Prisma, PrismaClient } from '../storage/generated/client';
import { withScenarioLock } from '../storage/sql';

export const MAX_COMMENTS = 5000;

/** A thread is only ever reached through its scenario, whose members alone may see it. */
export interface ThreadAddress {
  id: string;
  scenarioId: string;
}

interface SentComment {
  id: string;
  authorId: string;
  text: string;
}

type Transaction = Prisma.TransactionClient;

export class ThreadStore {
  constructor(
    private readonly prisma: PrismaClient,
    private readonly people: People,
  ) {}

  /** The oldest first. */
  list(reader: Person, scenarioId: string): Promise<Thread[]> {
    return this.read(reader, { scenarioId });
  }

  /** Here and in `reply`, a comment that is sent again under its id is not posted again. */
  async start(author: Person, scenarioId: string, place: Point, text: string, id = newId()): Promise<Thread> {
    const comment = { id, authorId: author.id, text };
    const threadId = await withScenarioLock(this.prisma, scenarioId, async (transaction) => {
      const postedIn = await threadOfPosted(transaction, comment, { scenarioId });
      if (postedIn) return postedIn;
      const thread = { id: newId(), scenarioId };
      await transaction.thread.createMany({ data: { ...thread, x: place.x, y: place.y } });
      await addComment(transaction, thread, comment);
      return thread.id;
    });
    return this.readOne(author, { id: threadId, scenarioId });
  }

  /** Opens a resolved thread again, or nobody would see the reply. */
  async reply(author: Person, thread: ThreadAddress, text: string, id = newId()): Promise<Thread> {
    const comment = { id, authorId: author.id, text };
    await this.change(thread, async (transaction) => {
      if (await threadOfPosted(transaction, comment, thread)) return;
      await addComment(transaction, thread, comment);
      await transaction.thread.updateMany({ where: thread, data: { resolvedAt: null, resolverId: null } });
    });
    return this.readOne(author, thread);
  }

  async setResolved(person: Person, thread: ThreadAddress, isResolved: boolean): Promise<void> {
    const data = { resolvedAt: isResolved ? new Date() : null, resolverId: isResolved ? person.id : null };
    await this.change(thread, (transaction) => transaction.thread.updateMany({ where: thread, data }));
  }

  /** Resolves to whether the reader had anything left to read. */
  markRead(reader: Person, thread: ThreadAddress): Promise<boolean> {
    return this.change(thread, async (transaction) => {
      const reading = { threadId: thread.id, personId: reader.id };
      const where = { threadId_personId: reading };
      const readAt = await newestTime(transaction, { threadId: thread.id, authorId: { not: reader.id } });
      const before = await transaction.threadReading.findUnique({ where });
      if (!readAt || (before && before.readAt >= readAt)) return false;
      await transaction.threadReading.upsert({ where, create: { ...reading, readAt }, update: { readAt } });
      return true;
    });
  }

  /** A thread goes with its last comment. */
  async deleteComment(person: Person, thread: ThreadAddress, id: string, role: Role): Promise<void> {
    await this.change(thread, async (transaction) => {
      const comment =
        ID.test(id) && (await transaction.comment.findFirst({ where: { id, threadId: thread.id } }));
      if (!comment) throw new Refusal(404, 'This thread has no such comment. It may have been deleted.');
      if (role !== 'owner' && comment.authorId !== person.id) {
        throw new Refusal(403, "Only its author or the scenario's owner can delete a comment.");
      }
      await transaction.comment.deleteMany({ where: { id } });
      await transaction.thread.deleteMany({ where: { ...thread, comments: { none: {} } } });
    });
  }

  private change<Outcome>(
    thread: ThreadAddress,
    write: (transaction: Transaction) => Promise<Outcome>,
  ): Promise<Outcome> {
    return withScenarioLock(this.prisma, thread.scenarioId, async (transaction) => {
      if (!ID.test(thread.id) || (await transaction.thread.count({ where: thread })) === 0)
        throw noSuchThread();
      return write(transaction);
    });
  }

  private async readOne(reader: Person, address: ThreadAddress): Promise<Thread> {
    const [thread] = await this.read(reader, address);
    if (!thread) throw noSuchThread();
    return thread;
  }

  private async read(reader: Person, where: Prisma.ThreadWhereInput): Promise<Thread[]> {
    const rows = await this.prisma.thread.findMany({
      where,
      include: { comments: { orderBy: { createdAt: 'asc' } }, readings: { where: { personId: reader.id } } },
    });
    const profileOf = await this.people.lookUp(
      rows.flatMap((row) => row.comments.map(({ authorId }) => authorId)),
    );
    return rows
      .filter(({ comments }) => comments.length > 0)
      .sort((a, b) => a.comments[0].createdAt.getTime() - b.comments[0].createdAt.getTime())
      .map(({ id, x, y, resolvedAt, comments, readings: [reading] }) => ({
        id,
        x,
        y,
        isResolved: resolvedAt !== null,
        isUnread: comments.some(
          ({ authorId, createdAt }) => authorId !== reader.id && (!reading || createdAt > reading.readAt),
        ),
        comments: comments.map(({ id, authorId, text, createdAt }) => ({
          id,
          author: profileOf(authorId),
          text,
          createdAt: createdAt.toISOString(),
        })),
      }));
  }
}

/** The id of the thread that has this comment already. Throws where its id is another comment's. */
async function threadOfPosted(
  transaction: Transaction,
  comment: SentComment,
  thread: Partial<ThreadAddress>,
): Promise<string | undefined> {
  if ((await transaction.comment.count({ where: { id: comment.id } })) === 0) return undefined;
  const same = await transaction.comment.findFirst({ where: { ...comment, thread } });
  if (!same) throw new Refusal(409, 'Another comment has this id. Send it with a new one.');
  return same.threadId;
}

async function addComment(
  transaction: Transaction,
  thread: ThreadAddress,
  comment: SentComment,
): Promise<void> {
  const inScenario = { thread: { scenarioId: thread.scenarioId } };
  if ((await transaction.comment.count({ where: inScenario })) >= MAX_COMMENTS) {
    throw new Refusal(
      409,
      `This scenario has reached the limit of ${MAX_COMMENTS} comments. Delete some first.`,
    );
  }
  // Later than every other, even where two instances' clocks differ: order and unread marks rest on it.
  const newest = (await newestTime(transaction, inScenario))?.getTime() ?? 0;
  const createdAt = new Date(Math.max(Date.now(), newest + 1));
  await transaction.comment.createMany({ data: { ...comment, threadId: thread.id, createdAt } });
}

async function newestTime(
  transaction: Transaction,
  where: Prisma.CommentWhereInput,
): Promise<Date | undefined> {
  const newest = await transaction.comment.findFirst({
    where,
    orderBy: { createdAt: 'desc' },
    select: { createdAt: true },
  });
  return newest?.createdAt;
}

function noSuchThread(): Refusal {
  return new Refusal(404, 'This scenario has no such thread. It may have been deleted.');
}
