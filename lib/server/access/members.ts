import { isAtLeast, type Membership } from '../../collab/protocol';
import type { Prisma, PrismaClient } from '../storage/generated/client';
import { linkKeys } from './links';
import type { Person } from './person';
import { hashSecret, ID, seal, unseal } from './secrets';

/** The memberships that hold: an owner's always, and another's until its link is revoked or the scenario binned. */
export const IN_FORCE = {
  OR: [{ role: 'owner' }, { link: { revokedAt: null }, scenario: { binnedAt: null } }],
} satisfies Prisma.MemberWhereInput;

/** Who may open which scenario. A scenario that does not exist looks just like one that is not yours. */
export class Members {
  constructor(private readonly prisma: PrismaClient) {}

  async membership(person: Person, scenarioId: string): Promise<Membership | null> {
    if (!ID.test(scenarioId)) return null;
    const member = await this.prisma.member.findFirst({
      where: { personId: person.id, scenarioId, ...IN_FORCE },
      include: { scenario: { select: { binnedAt: true } } },
    });
    if (!member) return null;
    const key = member.sealedKey
      ? unseal(member.sealedKey, person.secret)
      : (await linkKeys(this.prisma, person, scenarioId)).editor;
    return {
      id: scenarioId,
      role: member.role,
      key: key ?? '',
      ...(member.scenario.binnedAt && { isBinned: true }),
    };
  }

  /** Admits the holder of a link's key. A member needs none, and a link never lowers their role. */
  async join(person: Person, scenarioId: string, key: string): Promise<Membership | null> {
    if (!ID.test(scenarioId)) return null;
    const current = await this.membership(person, scenarioId);
    const link = await this.prisma.link.findFirst({
      where: { keyHash: hashSecret(key), scenarioId, revokedAt: null, scenario: { binnedAt: null } },
    });
    if (!link || (current && isAtLeast(current.role, link.role))) return current;
    const member = { personId: person.id, scenarioId };
    const grant = { role: link.role, linkKeyHash: link.keyHash, sealedKey: seal(key, person.secret) };
    await this.prisma.member.upsert({
      where: { personId_scenarioId: member },
      create: { ...member, ...grant },
      update: grant,
    });
    return this.membership(person, scenarioId);
  }

  /** Takes a scenario off the list of someone who does not own it. Its link lets them in again. */
  async leave(person: Person, scenarioId: string): Promise<void> {
    await this.prisma.member.deleteMany({
      where: { personId: person.id, scenarioId, role: { not: 'owner' } },
    });
  }

  async scenarioIdsOf(person: Person): Promise<string[]> {
    const members = await this.prisma.member.findMany({ where: { personId: person.id, ...IN_FORCE } });
    return members.map(({ scenarioId }) => scenarioId);
  }
}
