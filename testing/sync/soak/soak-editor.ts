import { Connection } from '../../../lib/collab/connection';
import type { Person } from '../../../lib/server/access/person';
import { socketOf } from '../client';
import { MARKS } from './holdings';

const EDIT_MS = 60;
/** It waits with this many, so that a slow machine is not given ever more to do. */
const MOST_UNSAVED = 40;

/** Keeps editing through the page's own connection. What it has made whenever that says "Saved" is promised. */
export class SoakEditor {
  savedCount = 0;
  private connection: Connection;
  private unsaved: string[] = [];
  private edits = 0;
  private readonly editing = setInterval(() => this.edit(), EDIT_MS);

  constructor(
    private readonly name: string,
    private readonly place: { url: string; person: Person },
    private scenarioId: string,
    private readonly promised: Map<string, string>,
  ) {
    this.openTab();
  }

  get status() {
    return `${this.name} is ${this.connection.state}. ${this.connection.closure?.reason ?? ''}`;
  }

  /** The old tab's copy is gone for good, so it cannot make up for what the server loses. */
  openTab(scenarioId = this.scenarioId) {
    const { url, person } = this.place;
    this.scenarioId = scenarioId;
    this.connection?.close();
    this.unsaved = [];
    const connection = (this.connection = new Connection(url, scenarioId, socketOf(person)));
    connection.provider.maxBackoffTime = 300;
    connection.onChange(() => {
      if (connection.state === 'refused')
        throw new Error(`${this.name} was refused: ${connection.closure?.reason}`);
      if (connection.state !== 'saved') return;
      this.savedCount += this.unsaved.length;
      for (const mark of this.unsaved.splice(0)) this.promised.set(mark, scenarioId);
    });
  }

  close() {
    clearInterval(this.editing);
    this.connection.close();
  }

  private edit() {
    if (this.unsaved.length >= MOST_UNSAVED) return;
    const mark = `${this.name} ${++this.edits}`;
    this.connection.doc.getMap(MARKS).set(mark, true);
    this.unsaved.push(mark);
  }
}
