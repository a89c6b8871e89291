import type { Admission, Role } from '../../collab/protocol';
import type { Prisma, PrismaClient } from '../storage/generated/client';
import type { Person } from './person';
import { hashSecret, seal, unseal } from './secrets';

export const SCENARIO_ID = /^[0-9a-f]{24}$/;

export function newMember(
  person: Person,
  scenarioId: string,
  role: Role,
  key: string,
): Prisma.MemberCreateManyInput {
  return {
    personId: person.id,
    scenarioId,
    role,
    linkKeyHash: hashSecret(key),
    sealedKey: seal(key, person.secret),
  };
}

/** Who may open which scenario. A scenario that does not exist looks just like one that is not yours. */
export class Members {
  constructor(private readonly prisma: PrismaClient) {}

  async admission(person: Person, scenarioId: string): Promise<Admission | null> {
    if (!SCENARIO_ID.test(scenarioId)) return null;
    const where = { personId_scenarioId: { personId: person.id, scenarioId } };
    const member = await this.prisma.member.findUnique({ where });
    return (
      member && {
        id: scenarioId,
        role: member.role,
        key: member.sealedKey ? unseal(member.sealedKey, person.secret) : '',
      }
    );
  }

  /** Admits the holder of a link's key. Someone who is a member already needs none, and keeps their role. */
  async join(person: Person, scenarioId: string, key: string): Promise<Admission | null> {
    const link = await this.prisma.link.findUnique({ where: { keyHash: hashSecret(key) } });
    if (link?.scenarioId === scenarioId) {
      await this.prisma.member.createMany({
        data: newMember(person, scenarioId, link.role, key),
        skipDuplicates: true,
      });
    }
    return this.admission(person, scenarioId);
  }
}
