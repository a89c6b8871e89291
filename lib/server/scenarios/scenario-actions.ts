import type { Membership } from '../../collab/protocol';
import { readScenario } from '../../scenario/document/read-scenario';
import { renameScenario } from '../../scenario/edits/scenario-edits';
import { MAX_NAME_LENGTH } from '../../scenario/records/name';
import type { Person } from '../access/person';
import { needsLink } from '../refusal';
import type { ThumbnailStore } from '../storage/pictures';
import type { LiveScenarios } from './live-scenarios';
import type { ScenarioStore } from './scenarios';

const COPY_SUFFIX = ' (copy)';

/** What a request does to a scenario that needs its document. */
export class ScenarioActions {
  constructor(
    private readonly live: LiveScenarios,
    private readonly scenarios: ScenarioStore,
    private readonly thumbnails: ThumbnailStore,
  ) {}

  async rename(id: string, name: string): Promise<void> {
    await this.live.edit(id, (doc) => renameScenario(doc, name));
    // A room updates the listed name later, and the caller is about to read the list.
    await this.scenarios.noteName(id, name);
  }

  /** Stores the picture for a photo, and returns its id. It shows once the document names it. */
  async addPicture(id: string, picture: Uint8Array<ArrayBuffer>): Promise<string> {
    const scenario = await this.live.read(id, readScenario);
    return this.scenarios.pictures.add(id, picture, scenario?.photo?.pictureId);
  }

  /** With its roads, its photo and its thumbnail, and without its members, comments and versions. */
  async duplicate(owner: Person, id: string): Promise<Membership> {
    const scenario = await this.live.read(id, readScenario);
    if (!scenario) throw needsLink();
    const name = scenario.name.slice(0, MAX_NAME_LENGTH - COPY_SUFFIX.length) + COPY_SUFFIX;
    const membership = await this.scenarios.copy(owner, id, { ...scenario, name });
    const thumbnail = await this.thumbnails.find(id);
    if (thumbnail) await this.thumbnails.put(membership.id, thumbnail);
    return membership;
  }
}
