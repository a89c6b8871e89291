import type { Admission } from '../collab/protocol';
import { readScenario } from '../scenario/document/read-scenario';
import { renameScenario } from '../scenario/edits/scenario-edits';
import { MAX_NAME_LENGTH } from '../scenario/records/name';
import type { Person } from './access/person';
import { needsLink } from './http/refusal';
import type { LiveScenarios } from './live-scenarios';
import type { ScenarioStore } from './storage/scenarios';
import type { ThumbnailStore } from './storage/thumbnails';

const COPY_SUFFIX = ' (copy)';

/** What the home page does to a scenario's document without opening it. */
export class ScenarioActions {
  constructor(
    private readonly live: LiveScenarios,
    private readonly scenarios: ScenarioStore,
    private readonly thumbnails: ThumbnailStore,
  ) {}

  async rename(id: string, name: string): Promise<void> {
    await this.live.edit(id, (doc) => renameScenario(doc, name));
    // A room tells the list in its own time, and the caller is about to read it.
    await this.scenarios.noteName(id, name);
  }

  /** With its roads and its picture, and without its members, comments and versions. */
  async duplicate(owner: Person, id: string): Promise<Admission> {
    const scenario = await this.live.read(id, readScenario);
    if (!scenario) throw needsLink();
    const name = scenario.name.slice(0, MAX_NAME_LENGTH - COPY_SUFFIX.length) + COPY_SUFFIX;
    const admission = await this.scenarios.copy(owner, id, { ...scenario, name });
    const thumbnail = await this.thumbnails.find(id);
    if (thumbnail) await this.thumbnails.put(admission.id, thumbnail);
    return admission;
  }
}
