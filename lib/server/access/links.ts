import type { LinkRole, Sharing } from '../../collab/protocol';
import type { Prisma, PrismaClient } from '../storage/generated/client';
import { withScenarioLock } from '../storage/sql';
import type { Person } from './person';
import { hashSecret, newSecret, seal, unseal } from './secrets';

type NewLink = Prisma.LinkCreateManyScenarioInput;

export function newLink(owner: Person, role: LinkRole, key = newSecret()): NewLink {
  return { keyHash: hashSecret(key), role, sealedKey: seal(key, owner.secret) };
}

export async function linkKeys(
  prisma: PrismaClient,
  owner: Person,
  scenarioId: string,
): Promise<Sharing['keys']> {
  const links = await prisma.link.findMany({ where: { scenarioId, revokedAt: null } });
  const keyFor = (role: LinkRole): string | null => {
    const sealed = links.find((link) => link.role === role)?.sealedKey;
    return sealed ? unseal(sealed, owner.secret) : null;
  };
  return { viewer: keyFor('viewer'), commenter: keyFor('commenter'), editor: keyFor('editor') };
}

/** A scenario has at most one link for each role. Those who came by a link lose their access with it. */
export class Links {
  constructor(private readonly prisma: PrismaClient) {}

  async sharing(owner: Person, scenarioId: string): Promise<Sharing> {
    const binned = await this.prisma.scenario.count({ where: { id: scenarioId, binnedAt: { not: null } } });
    return { keys: await linkKeys(this.prisma, owner, scenarioId), isBinned: binned > 0 };
  }

  revoke(scenarioId: string, role: LinkRole): Promise<void> {
    return this.replace(scenarioId, role);
  }

  renew(owner: Person, scenarioId: string, role: LinkRole): Promise<void> {
    return this.replace(scenarioId, role, newLink(owner, role));
  }

  private replace(scenarioId: string, role: LinkRole, link?: NewLink): Promise<void> {
    return withScenarioLock(this.prisma, scenarioId, async (transaction) => {
      await transaction.link.updateMany({
        where: { scenarioId, role, revokedAt: null },
        data: { revokedAt: new Date(), sealedKey: null },
      });
      if (link) await transaction.link.createMany({ data: { scenarioId, ...link } });
    });
  }
}
