import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Membership, VersionSummary, WholeVersion } from '../../collab/protocol';
import { storedVersionSchema, toStoredVersion } from '../../formats/stored/version';
import { InputError } from '../../input-error';
import { readScenario } from '../../scenario/document/read-scenario';
import { restoreScenario, setTerrain } from '../../scenario/edits/scenario-edits';
import { tidyName } from '../../scenario/records/name';
import type { People } from '../access/people';
import type { Person } from '../access/person';
import { ID, newId } from '../access/secrets';
import type { PrismaClient, Version } from '../storage/generated/client';
import type { ResultKey } from '../storage/results';
import { checkTerrain, storeTerrain } from '../storage/terrains';
import { AutomaticVersions } from './automatic-versions';
import type { LiveScenarios } from './live-scenarios';
import type { ScenarioStore } from './scenarios';

const MAX_NAMED_VERSIONS = 1000;
/** Of those made at intervals. One made before a restore or a change of terrain is kept for good. */
const MAX_AUTOMATIC_VERSIONS = 200;
const AT_INTERVAL = 'Automatic';

type Row = Omit<Version, 'json'>;

/**
 * A scenario's past states. None is ever changed, but for its name.
 * A `signal` stops a job up to its first lasting write. From there it is finished, whole.
 */
export class VersionStore {
  private readonly automatic = new AutomaticVersions((scenarioId, personId) =>
    this.saveAtInterval(scenarioId, personId),
  );

  constructor(
    private readonly prisma: PrismaClient,
    private readonly live: LiveScenarios,
    private readonly people: People,
    private readonly scenarios: ScenarioStore,
  ) {
    live.onEdit((scenarioId, personId) => this.automatic.noteEdit(scenarioId, personId));
  }

  /** After the last edit, and before the database closes. */
  stop(): void {
    this.automatic.stop();
  }

  async list(scenarioId: string): Promise<VersionSummary[]> {
    return this.summariesOf(
      await this.prisma.version.findMany({
        where: { scenarioId },
        omit: { json: true },
        orderBy: { createdAt: 'desc' },
      }),
    );
  }

  async find(scenarioId: string, id: string): Promise<WholeVersion | null> {
    const row = ID.test(id) && (await this.prisma.version.findFirst({ where: { scenarioId, id } }));
    if (!row) return null;
    const [summary] = await this.summariesOf([row]);
    return { ...summary, content: storedVersionSchema.parse(JSON.parse(row.json)) };
  }

  async save(
    scenarioId: string,
    author: Person,
    name: string,
    signal?: AbortSignal,
  ): Promise<VersionSummary> {
    const named = await this.prisma.version.count({ where: { scenarioId, isAutomatic: false } });
    if (named >= MAX_NAMED_VERSIONS) {
      throw new InputError(`A scenario may have ${MAX_NAMED_VERSIONS} named versions. Fork it to go on.`);
    }
    const json = await this.present(scenarioId);
    await stopIfCancelled(signal);
    const row = await this.add({ scenarioId, authorId: author.id, name, isAutomatic: false }, json);
    return (await this.summariesOf([row]))[0];
  }

  /** An automatic version that is given a name is kept for good. */
  async rename(scenarioId: string, id: string, name: string): Promise<void> {
    await this.prisma.version.updateMany({ where: { scenarioId, id }, data: { name, isAutomatic: false } });
    this.live.announce(scenarioId, 'versions');
  }

  /** The JSON of the road that a version had under this hash. */
  async result(scenarioId: string, version: VersionSummary, inputHash: string): Promise<string | null> {
    const [key] = await this.resultKeys(scenarioId, version, [inputHash]);
    const row = key && (await this.prisma.routeResult.findFirst({ where: { scenarioId, ...key } }));
    return row?.json ?? null;
  }

  async restore(scenarioId: string, by: Person, version: WholeVersion, signal?: AbortSignal): Promise<void> {
    await this.prepareRestore(scenarioId, by, version, signal);
    await this.live.edit(scenarioId, (doc) => restoreScenario(doc, version.content.scenario));
  }

  /** All of a restore but its edit. A caller that makes the edit itself can undo it. */
  async prepareRestore(
    scenarioId: string,
    by: Person,
    { name }: WholeVersion,
    signal?: AbortSignal,
  ): Promise<void> {
    await stopIfCancelled(signal);
    await this.saveBefore(scenarioId, by, `Before restoring “${name}”`);
  }

  async fork(
    scenarioId: string,
    owner: Person,
    version: WholeVersion,
    signal?: AbortSignal,
  ): Promise<Membership> {
    const { scenario, roads } = version.content;
    const name = tidyName(`${scenario.name} (${version.isAutomatic ? 'fork' : version.name})`);
    const results = await this.resultKeys(scenarioId, version, Object.values(roads));
    await stopIfCancelled(signal);
    return this.scenarios.copy(owner, scenarioId, { ...scenario, name }, { results });
  }

  async replaceTerrain(
    scenarioId: string,
    by: Person,
    terrain: Uint8Array<ArrayBuffer>,
    signal?: AbortSignal,
  ): Promise<void> {
    const terrainId = await this.prepareTerrain(scenarioId, by, terrain, signal);
    await this.live.edit(scenarioId, (doc) => setTerrain(doc, terrainId));
  }

  /** All of a replacement but its edit. Resolves to the id that the document may then name. */
  async prepareTerrain(
    scenarioId: string,
    by: Person,
    terrain: Uint8Array<ArrayBuffer>,
    signal?: AbortSignal,
  ): Promise<string> {
    await checkTerrain(terrain);
    const terrainId = await this.prisma.$transaction(async (transaction) => {
      const stored = await storeTerrain(transaction, terrain);
      await transaction.scenarioTerrain.createMany({
        data: { scenarioId, terrainId: stored },
        skipDuplicates: true,
      });
      await stopIfCancelled(signal);
      return stored;
    });
    await this.saveBefore(scenarioId, by, 'Before the terrain changed');
    return terrainId;
  }

  private async saveBefore(scenarioId: string, by: Person, name: string): Promise<void> {
    const json = await this.present(scenarioId);
    await this.add({ scenarioId, authorId: by.id, name: tidyName(name), isAutomatic: true }, json);
  }

  private async saveAtInterval(scenarioId: string, authorId: string): Promise<void> {
    const orderBy = { createdAt: 'desc' } as const;
    const json = await this.present(scenarioId);
    if ((await this.prisma.version.findFirst({ where: { scenarioId }, orderBy }))?.json === json) return;
    const kind = { scenarioId, name: AT_INTERVAL, isAutomatic: true };
    await this.add({ ...kind, authorId }, json);
    const oldest = await this.prisma.version.findMany({
      where: kind,
      select: { id: true },
      orderBy,
      skip: MAX_AUTOMATIC_VERSIONS,
    });
    await this.prisma.version.deleteMany({ where: { id: { in: oldest.map(({ id }) => id) } } });
  }

  private async present(scenarioId: string): Promise<string> {
    const scenario = await this.live.read(scenarioId, readScenario);
    if (!scenario) throw new InputError('This scenario has no content to keep.');
    return JSON.stringify(toStoredVersion(scenario));
  }

  private async add(about: Omit<Row, 'id' | 'createdAt'>, json: string): Promise<Row> {
    const data = { ...about, id: newId(), json };
    const row = await this.prisma.version.create({ data, omit: { json: true } });
    this.live.announce(about.scenarioId, 'versions');
    return row;
  }

  /** For each hash, the newest solver's result at the time. Where there was none yet, the first one stored later. */
  private async resultKeys(
    scenarioId: string,
    { createdAt }: VersionSummary,
    hashes: string[],
  ): Promise<ResultKey[]> {
    const rows = await this.prisma.routeResult.findMany({
      where: { scenarioId, inputHash: { in: hashes } },
      omit: { json: true },
      orderBy: { solverVersion: 'asc' },
    });
    const chosen = new Map<string, number>();
    for (const row of rows) {
      if (!chosen.has(row.inputHash) || row.createdAt <= new Date(createdAt))
        chosen.set(row.inputHash, row.solverVersion);
    }
    return [...chosen].map(([inputHash, solverVersion]) => ({ inputHash, solverVersion }));
  }

  private async summariesOf(rows: readonly Row[]): Promise<VersionSummary[]> {
    const profileOf = await this.people.lookUp(rows.map(({ authorId }) => authorId));
    return rows.map(({ id, name, isAutomatic, authorId, createdAt }) => ({
      id,
      name,
      isAutomatic,
      author: profileOf(authorId),
      createdAt: createdAt.toISOString(),
    }));
  }
}

/** A closed socket takes several turns of the event loop to abort its request's signal. */
const TURNS_UNTIL_ABORT = 8;

/** Throws if the caller has left. The embedded database never yields, so this lets the event loop run first. */
async function stopIfCancelled(signal: AbortSignal | undefined): Promise<void> {
  if (!signal) return;
  for (let turn = 0; turn < TURNS_UNTIL_ABORT; turn++) await nextTurn();
  signal.throwIfAborted();
}
