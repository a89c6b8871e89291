import { randomBytes } from 'node:crypto';
import * as Y from 'yjs';
import type { Admission, ScenarioSummary } from '../../collab/protocol';
import { splitTerrain } from '../../formats/stored-terrain';
import { seedDocument } from '../../scenario/document/seed-document';
import type { ScenarioContent } from '../../scenario/scenario';
import { newMember } from '../access/members';
import type { Person } from '../access/person';
import { hashSecret, newSecret } from '../access/secrets';
import type { PrismaClient } from './generated/client';
import { storeTerrain } from './terrains';

export class ScenarioStore {
  constructor(private readonly prisma: PrismaClient) {}

  /** Makes a scenario with its terrain, its document and a link for editors, all or nothing. */
  async create(
    owner: Person,
    content: ScenarioContent,
    terrain: Uint8Array<ArrayBuffer>,
  ): Promise<Admission> {
    splitTerrain(terrain);
    const id = randomBytes(12).toString('hex');
    const key = newSecret();
    await this.prisma.$transaction(async (transaction) => {
      const terrainId = await storeTerrain(transaction, terrain);
      const seed = new Uint8Array(Y.encodeStateAsUpdate(seedDocument(content, terrainId)));
      await transaction.scenario.create({
        data: {
          id,
          name: content.name,
          terrains: { create: { terrainId } },
          updates: { create: { bytes: seed } },
          links: { create: { keyHash: hashSecret(key), role: 'editor' } },
        },
      });
      await transaction.member.createMany({ data: newMember(owner, id, 'owner', key) });
    });
    return { id, role: 'owner', key };
  }

  /** The scenarios that a person made or joined, the last edited first. */
  async list(person: Person): Promise<ScenarioSummary[]> {
    const members = await this.prisma.member.findMany({
      where: { personId: person.id },
      include: { scenario: true },
      orderBy: { scenario: { editedAt: 'desc' } },
    });
    return members.map(({ role, scenario: { id, name, editedAt } }) => ({
      id,
      name,
      role,
      editedAt: editedAt.toISOString(),
    }));
  }
}
