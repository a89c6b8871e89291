import type * as Y from 'yjs';
import { NAMED_STANDARDS, PRESETS } from '../lib/road';
import { readScenario } from '../lib/scenario/document/read-scenario';
import { ensureBook } from '../lib/scenario/edits/price-book-edits';
import { addRecords, changeRecord, moveRecord, removeRecords } from '../lib/scenario/edits/record-edits';
import {
  applyPriceList,
  applyStandard,
  changeDesign,
  changeTrace,
  setMethod,
} from '../lib/scenario/edits/route-edits';
import { changeScenario } from '../lib/scenario/edits/scenario-edits';
import { deleteWaypoint, insertWaypoint, moveWaypoint } from '../lib/scenario/edits/waypoint-edits';
import { KINDS } from '../lib/scenario/records';
import { scenarioContentSchema } from '../lib/scenario/scenario';
import { soilOnRock } from './ground';
import { randomRecords } from './random-scenarios';

/** Makes one edit of any sort to a record of any kind. Some leave a record that its schema refuses. */
export function randomEdit(doc: Y.Doc, random: () => number): void {
  const { pick, whole, point, name, scenario: anyScenario } = randomRecords(random);
  const scenario = readScenario(doc);
  const idIn = (records) => pick<{ id: string }>(records ?? [])?.id ?? 'none';
  const [list] = pick(KINDS);
  const route = pick(scenario.routes) ?? { id: 'none', waypoints: [] };
  const ruled = idIn([...scenario.routes, ...(scenario.networks ?? [])]);
  const standards = [{ name: name(), standard: pick(NAMED_STANDARDS).standard }];
  const works = {
    ...soilOnRock(whole(1, 5)),
    parcels: [{ name: name(), price: whole(0, 9) }],
    pits: [{ name: name(), kind: 'spoil', ...point() }],
    priceBooks: [{ name: name(), rates: [{ id: 'cut', rate: whole(1, 9) }] }],
  };
  pick([
    () =>
      addRecords(
        doc,
        list,
        scenarioContentSchema.parse({ ...anyScenario(), standards, ...works })[list].slice(0, 2),
      ),
    () => removeRecords(doc, list, [idIn(scenario[list])]),
    () => changeRecord(doc, list, idIn(scenario[list]), { name: name() }),
    () => changeRecord(doc, 'zones', idIn(scenario.zones), { width: whole(-1, 5) }),
    () => changeRecord(doc, 'references', idIn(scenario.references), { existing: random() < 0.5 }),
    () => moveRecord(doc, 'sites', idIn(scenario.sites), point()),
    () => insertWaypoint(doc, route.id, point(), whole(0, 2)),
    () => moveWaypoint(doc, route.id, idIn(route.waypoints), point()),
    () => deleteWaypoint(doc, route.id, idIn(route.waypoints)),
    () => setMethod(doc, ruled, pick(['trace', 'design'])),
    () => changeTrace(doc, ruled, { maxGrade: whole(1, 9), tunnels: pick([{}, undefined]) }),
    () => changeDesign(doc, ruled, { standard: { width: whole(4, 9) }, prices: { fill: whole(1, 9) } }),
    () => (scenario.priceBooks?.length ?? 0) < 10 && ensureBook(doc, ruled),
    () =>
      pick([
        () => applyStandard(doc, ruled, pick(NAMED_STANDARDS).standard),
        () => applyPriceList(doc, ruled, pick(PRESETS)),
      ])(),
    () => changeScenario(doc, { waterLevel: whole(0, 3) }),
  ])();
}
