import { isAtLeast } from '../../collab/protocol';
import type { Prisma, PrismaClient } from '../storage/generated/client';
import { personWith, type Person } from './person';
import { hashSecret, newSecret, seal, unseal } from './secrets';

/** A recovery link makes another browser the same person. Each person has at most one. */
export class Recovery {
  constructor(private readonly prisma: PrismaClient) {}

  /** Resolves to the new link's key, which cannot be had again. */
  async renew(person: Person): Promise<string> {
    const key = newSecret();
    const link = { keyHash: hashSecret(key), sealedSecret: seal(person.secret, key), createdAt: new Date() };
    await this.prisma.recovery.upsert({
      where: { personId: person.id },
      create: { personId: person.id, ...link },
      update: link,
    });
    return key;
  }

  async revoke(person: Person): Promise<void> {
    await this.prisma.recovery.deleteMany({ where: { personId: person.id } });
  }

  /** The person behind a key. The caller's memberships move to them, since its cookie is about to be replaced. */
  async redeem(caller: Person, key: string): Promise<Person | null> {
    const link = await this.prisma.recovery.findUnique({ where: { keyHash: hashSecret(key) } });
    if (!link) return null;
    const recovered = personWith(unseal(link.sealedSecret, key));
    if (recovered.id !== caller.id) {
      await this.prisma.$transaction(async (transaction) => {
        await moveMemberships(transaction, caller, recovered);
        const authorship = { where: { authorId: caller.id }, data: { authorId: recovered.id } };
        await transaction.comment.updateMany(authorship);
        await transaction.version.updateMany(authorship);
        await transaction.recovery.deleteMany({ where: { personId: caller.id } });
      });
    }
    return recovered;
  }
}

/** Where both are members, the better role stays. */
async function moveMemberships(
  transaction: Prisma.TransactionClient,
  from: Person,
  to: Person,
): Promise<void> {
  const resealed = (sealed: string | null): string | null =>
    sealed && seal(unseal(sealed, from.secret), to.secret);
  const unrevoked = {
    OR: [{ role: 'owner' }, { link: { revokedAt: null } }],
  } satisfies Prisma.MemberWhereInput;

  const ownLinks = await transaction.link.findMany({
    where: { revokedAt: null, scenario: { members: { some: { personId: from.id, role: 'owner' } } } },
  });
  for (const { keyHash, sealedKey } of ownLinks) {
    await transaction.link.update({ where: { keyHash }, data: { sealedKey: resealed(sealedKey) } });
  }
  for (const member of await transaction.member.findMany({ where: { personId: from.id, ...unrevoked } })) {
    const place = { personId: to.id, scenarioId: member.scenarioId };
    const held = await transaction.member.findFirst({ where: { ...place, ...unrevoked } });
    if (held && isAtLeast(held.role, member.role)) continue;
    const moved = { ...member, ...place, sealedKey: resealed(member.sealedKey) };
    await transaction.member.upsert({ where: { personId_scenarioId: place }, create: moved, update: moved });
  }
  await transaction.member.deleteMany({ where: { personId: from.id } });
}
