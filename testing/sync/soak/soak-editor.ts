import { Connection } from '../../../lib/collab/connection';
import type { Person } from '../../../lib/server/access/person';
import { socketOf } from '../client';
import { MARKS } from './holdings';

const EDIT_MS = 40;

/** Edits without pause through the page's own connection. What it has made whenever that says "Saved" is promised. */
export class SoakEditor {
  savedCount = 0;
  private connection: Connection;
  private unsaved: string[] = [];
  private edits = 0;
  private readonly editing = setInterval(() => this.edit(), EDIT_MS);

  constructor(
    private readonly name: string,
    private readonly place: { url: string; scenarioId: string; person: Person },
    private readonly promised: Set<string>,
  ) {
    this.openTab();
  }

  /** The old tab's copy is gone for good, so it cannot make up for what the server loses. */
  openTab() {
    const { url, scenarioId, person } = this.place;
    this.connection?.close();
    this.unsaved = [];
    const connection = (this.connection = new Connection(url, scenarioId, socketOf(person)));
    connection.provider.maxBackoffTime = 300;
    connection.onChange(() => {
      if (connection.state === 'refused')
        throw new Error(`${this.name} was refused: ${connection.closure?.reason}`);
      if (connection.state !== 'saved') return;
      this.savedCount += this.unsaved.length;
      for (const mark of this.unsaved.splice(0)) this.promised.add(mark);
    });
  }

  close() {
    clearInterval(this.editing);
    this.connection.close();
  }

  private edit() {
    const mark = `${this.name} ${++this.edits}`;
    this.connection.doc.getMap(MARKS).set(mark, true);
    this.unsaved.push(mark);
  }
}
