import * as Y from 'yjs';
import type { Membership, ScenarioSummary } from '../../collab/protocol';
import type { Bundle } from '../../formats/bundle';
import { InputError } from '../../input-error';
import { ruledOf } from '../../scenario/document/layout';
import type { Fields } from '../../scenario/document/maps';
import { readScenario } from '../../scenario/document/read-scenario';
import { seedDocument } from '../../scenario/document/seed-document';
import {
  readSpareSettings,
  writeSpareSettings,
  type SpareSettings,
} from '../../scenario/document/spare-settings';
import { changeScenario } from '../../scenario/edits/scenario-edits';
import { MAX_NAME_LENGTH } from '../../scenario/records/name';
import type { Scenario, ScenarioContent } from '../../scenario/scenario';
import { newLink } from '../access/links';
import { IN_FORCE } from '../access/members';
import type { People } from '../access/people';
import type { Person } from '../access/person';
import { newId, newSecret } from '../access/secrets';
import { needsLink } from '../refusal';
import type { Prisma, PrismaClient } from '../storage/generated/client';
import { copyPicture, storePicture, type PictureStore, type ThumbnailStore } from '../storage/pictures';
import { copyResults, storeResult, type ResultKey } from '../storage/results';
import { checkTerrain, storeTerrain } from '../storage/terrains';
import type { LiveScenarios } from './live-scenarios';

const COPY_SUFFIX = ' (copy)';

export class ScenarioStore {
  constructor(
    private readonly prisma: PrismaClient,
    private readonly live: LiveScenarios,
    private readonly people: People,
    private readonly pictures: PictureStore,
    private readonly thumbnails: ThumbnailStore,
  ) {}

  /** Makes a scenario with its terrain, document, links, results and photo, all or nothing. */
  async create(owner: Person, { content, terrain, results, picture }: Bundle): Promise<Membership> {
    await checkTerrain(terrain);
    return this.prisma.$transaction(async (transaction) => {
      const terrainId = await storeTerrain(transaction, terrain);
      const membership = await insertScenario(transaction, owner, content, terrainId);
      for (const [inputHash, stored] of Object.entries(results))
        await storeResult(transaction, membership.id, inputHash, stored);
      const pictureId = picture && (await storePicture(transaction, membership.id, picture));
      if (pictureId !== content.photo?.pictureId)
        throw new InputError('The picture must be the one whose SHA-256 is photo.pictureId.');
      return membership;
    });
  }

  /** A new scenario on one of the source's terrains, with those of its results that are named, or else all. */
  copy(
    owner: Person,
    sourceId: string,
    scenario: Scenario,
    { results, spares }: { results?: ResultKey[]; spares?: Spares } = {},
  ): Promise<Membership> {
    const { terrainId } = scenario;
    return this.prisma.$transaction(async (transaction) => {
      // An editor can write any id into a document, and must not get another scenario's terrain by it.
      if ((await transaction.scenarioTerrain.count({ where: { scenarioId: sourceId, terrainId } })) === 0) {
        throw new InputError('The scenario names a terrain that it does not have, so it cannot be copied.');
      }
      const membership = await insertScenario(transaction, owner, scenario, terrainId, spares);
      await copyResults(transaction, sourceId, membership.id, results);
      if (scenario.photo) await copyPicture(transaction, sourceId, membership.id, scenario.photo.pictureId);
      return membership;
    });
  }

  /** With its roads, its photo and its thumbnail, and without its members, comments and versions. */
  async duplicate(owner: Person, id: string): Promise<Membership> {
    const [scenario, spares] = await this.live.read(id, (doc) => [readScenario(doc), sparesIn(doc)] as const);
    if (!scenario) throw needsLink();
    const name = scenario.name.slice(0, MAX_NAME_LENGTH - COPY_SUFFIX.length) + COPY_SUFFIX;
    const membership = await this.copy(owner, id, { ...scenario, name }, { spares });
    const thumbnail = await this.thumbnails.find(id);
    if (thumbnail) await this.thumbnails.put(membership.id, thumbnail);
    return membership;
  }

  /** Stores the picture for a photo, and returns its id. It shows once the document names it. */
  async addPicture(id: string, picture: Uint8Array<ArrayBuffer>): Promise<string> {
    const scenario = await this.live.read(id, readScenario);
    return this.pictures.add(id, picture, scenario?.photo?.pictureId);
  }

  /** Of its document, and of the most that a copy of it stores. A copy shares the terrain. */
  async byteCounts(id: string): Promise<{ document: number; whole: number }> {
    const [{ document, results, picture }] = await this.prisma.$queryRaw<Record<string, number>[]>`
      SELECT
        (SELECT coalesce(sum(octet_length(bytes)), 0) FROM "DocumentUpdate" WHERE "scenarioId" = ${id})::float AS document,
        (SELECT coalesce(sum(octet_length("json")), 0) FROM "RouteResult" WHERE "scenarioId" = ${id})::float AS results,
        (SELECT coalesce(max(size), 0) FROM (
          SELECT sum(octet_length(bytes)) AS size FROM "PictureChunk" WHERE "scenarioId" = ${id} GROUP BY "pictureId"
        ) sizes)::float AS picture`;
    return { document, whole: document + results + picture };
  }

  /** The scenarios that a person made or joined, or else those in their bin. The last edited is first. */
  async list(person: Person, { inBin = false } = {}): Promise<ScenarioSummary[]> {
    const members = await this.prisma.member.findMany({
      where: { personId: person.id, scenario: { binnedAt: inBin ? { not: null } : null }, ...IN_FORCE },
      include: {
        scenario: {
          include: {
            thumbnail: { select: { madeAt: true } },
            members: { where: { role: 'owner' }, select: { personId: true } },
          },
        },
      },
      orderBy: { scenario: { editedAt: 'desc' } },
    });
    const profileOf = await this.people.lookUp(members.map(({ scenario }) => scenario.members[0].personId));
    return members.map(({ role, scenario }) => ({
      id: scenario.id,
      name: scenario.name,
      role,
      editedAt: scenario.editedAt.toISOString(),
      ownerName: profileOf(scenario.members[0].personId).name,
      thumbnailAt: scenario.thumbnail?.madeAt.toISOString() ?? null,
      binnedAt: scenario.binnedAt?.toISOString() ?? null,
    }));
  }

  async rename(id: string, name: string): Promise<void> {
    await this.live.edit(id, (doc) => changeScenario(doc, { name }));
    // A room updates the listed name later, and the caller is about to read the list.
    await this.prisma.scenario.updateMany({ where: { id }, data: { name, editedAt: new Date() } });
  }

  async setBinned(id: string, isBinned: boolean): Promise<void> {
    await this.prisma.scenario.updateMany({
      where: { id },
      data: { binnedAt: isBinned ? new Date() : null },
    });
  }

  /** Deletes a scenario with all that is only its own. False, with nothing deleted, unless it is in the bin. */
  deleteForGood(id: string): Promise<boolean> {
    return this.prisma.$transaction(async (transaction) => {
      const terrains = await transaction.scenarioTerrain.findMany({ where: { scenarioId: id } });
      const { count } = await transaction.scenario.deleteMany({ where: { id, binnedAt: { not: null } } });
      const ids = terrains.map(({ terrainId }) => terrainId);
      await transaction.terrain.deleteMany({ where: { id: { in: ids }, scenarios: { none: {} } } });
      return count > 0;
    });
  }
}

/** Of each route and then each network, in order: a copy's records have other ids. */
type Spares = readonly (SpareSettings | undefined)[];

function sparesIn(doc: Y.Doc): Spares {
  return ruledIn(doc).map(readSpareSettings);
}

function ruledIn(doc: Y.Doc): (Fields | undefined)[] {
  const { routes = [], networks = [] } = readScenario(doc) ?? {};
  return [...routes, ...networks].map(({ id }) => ruledOf(doc, id));
}

async function insertScenario(
  transaction: Prisma.TransactionClient,
  owner: Person,
  content: ScenarioContent,
  terrainId: string,
  spares: Spares = [],
): Promise<Membership> {
  const doc = seedDocument(content, terrainId);
  doc.transact(() => ruledIn(doc).forEach((record, index) => writeSpareSettings(record, spares[index])));
  const id = newId();
  const key = newSecret();
  const links = [newLink(owner, 'viewer'), newLink(owner, 'commenter'), newLink(owner, 'editor', key)];
  await transaction.scenario.create({
    data: {
      id,
      name: content.name,
      terrains: { create: { terrainId } },
      updates: { create: { bytes: new Uint8Array(Y.encodeStateAsUpdate(doc)) } },
      links: { createMany: { data: links } },
      members: { create: { personId: owner.id, role: 'owner' } },
    },
  });
  return { id, role: 'owner', key };
}
