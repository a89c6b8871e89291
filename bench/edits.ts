import type * as Y from 'yjs';
import { EditKeeper } from '../lib/collab/edit-keeper';
import { undoManagerFor } from '../lib/collab/undo';
import type { Position, Zone } from '../lib/land';
import { readScenario } from '../lib/scenario/document/read-scenario';
import { seedDocument } from '../lib/scenario/document/seed-document';
import { addRecord, changeRecord } from '../lib/scenario/edits/record-edits';
import { moveWaypoint } from '../lib/scenario/edits/waypoint-edits';
import { inputHash, landHash } from '../lib/scenario/input-hash';
import { newRoute } from '../lib/scenario/records/route';
import type { Scenario } from '../lib/scenario/scenario';
import { heading, percentile, row, timed } from './measure';

const RUNS = 21;

const EDITS: Record<string, (doc: Y.Doc, scenario: Scenario, run: number) => unknown> = {
  'Move a waypoint': (doc, { routes: [{ id, waypoints }] }, x) =>
    moveWaypoint(doc, id, waypoints[0].id, { x, y: 1 }),
  'Rename the first zone': (doc, { zones }, run) =>
    changeRecord(doc, 'zones', zones[0].id, { name: `Wood ${run}` }),
  'Add a zone': (doc, _scenario, run) => addRecord(doc, 'zones', wood(run)),
  // The worst case: the hash runs on from the first zone that differs.
  'Price the first zone': (doc, { zones }, price) => changeRecord(doc, 'zones', zones[0].id, { price }),
};

/** One edit, and what a page does before it draws: it notes the edit, reads the scenario and hashes its inputs. */
export async function benchEdits(): Promise<void> {
  heading('Edits: the median time of one');
  for (const count of [10, 5000]) {
    const route = { ...newRoute('Main'), waypoints: [0, 900].map((x) => ({ x, y: 0 })) };
    const zones = Array.from({ length: count }, (_, index) => wood(index));
    const doc = seedDocument({ name: 'Woods', zones, routes: [route] }, 'hills');
    const keeper = new EditKeeper(doc, 'server');
    undoManagerFor(doc);
    let scenario = readAndHash(doc);
    for (const [name, edit] of Object.entries(EDITS)) {
      const seconds = Array.from({ length: RUNS }, (_, run) => {
        return timed(() => {
          edit(doc, scenario, run);
          scenario = readAndHash(doc);
          keeper.noteSaved();
        }).seconds;
      });
      row(`${name}, ${count} zones`, `${(1000 * percentile(seconds, 0.5)).toFixed(2)} ms`);
    }
  }
}

function readAndHash(doc: Y.Doc): Scenario {
  const scenario = readScenario(doc);
  if (!scenario) throw new Error('The document is empty.');
  inputHash(landHash(scenario), scenario.routes[0]);
  return scenario;
}

/** An octagon. */
function wood(index: number): Zone {
  const ring = Array.from({ length: 8 }, (_, corner): Position => {
    const angle = (Math.PI * corner) / 4;
    return [50 * index + 20 * Math.cos(angle), 20 * Math.sin(angle)];
  });
  return {
    name: 'Wood',
    rule: 'cost',
    price: 50,
    geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
  };
}
