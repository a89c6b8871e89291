import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { CONTENT, DESIGNED } from '../../testing/scenarios';
import { seededRandom } from '../geometry/random';
import { matchStandard, PRESETS, standardName } from '../road';
import { readScenario } from '../scenario/document/read-scenario';
import { seedDocument } from '../scenario/document/seed-document';
import { addRecord, changeRecord, moveRecord, removeRecords } from '../scenario/edits/record-edits';
import {
  applyPriceList,
  applyStandard,
  changeDesign,
  changeTrace,
  searchAfresh,
  setEarlierRoads,
} from '../scenario/edits/route-edits';
import { changeScenario, restoreScenario } from '../scenario/edits/scenario-edits';
import { deleteWaypoint, insertWaypoint, moveWaypoint } from '../scenario/edits/waypoint-edits';
import { STARTING_SETTINGS } from '../scenario/records/route';
import { scenarioContentSchema, type Scenario } from '../scenario/scenario';
import { EditKeeper } from './edit-keeper';
import { undoManagerFor } from './undo';

const EVERY_KIND = scenarioContentSchema.parse({
  ...CONTENT,
  routes: [
    ...CONTENT.routes,
    {
      name: 'Spur',
      waypoints: DESIGNED.routes[0].waypoints,
      design: { ...STARTING_SETTINGS.design, standard: PRESETS[2].standard },
    },
  ],
  references: [
    {
      name: 'Old road',
      coordinates: [
        [0, 0],
        [5, 9],
      ],
    },
  ],
  sites: [{ name: 'Mill', kind: 'interest', x: 1, y: 2 }],
  networks: [{ name: 'Tracks' }],
});
const [FOREST, MOUNTAIN, , COLLECTOR] = PRESETS;

const earlierTo = (x: number) => ({
  alignment: {
    plan: [0, x].map((x) => ({ x, y: 0, radius: 0 })),
    profile: [0, x].map((s) => ({ s, z: 0, length: 0 })),
  },
});

/** A tab that is offline between one `sync` and the next. */
class Tab {
  readonly doc = new Y.Doc();
  readonly history = undoManagerFor(this.doc);
  readonly keeper: EditKeeper;

  constructor(
    private readonly server: Y.Doc,
    clientId: number,
    closed?: Tab,
  ) {
    this.doc.clientID = clientId;
    if (closed) {
      this.doc.gc = false;
      Y.applyUpdate(this.doc, Y.encodeStateAsUpdate(closed.doc), 'copy');
      this.doc.gc = true;
    }
    this.keeper = new EditKeeper(this.doc, 'server', structuredClone(closed?.keeper.unsaved));
  }

  get scenario() {
    return readScenario(this.doc);
  }

  /** In the order of a real reconnection: the server gets this tab's edits before the tab has merged the server's. */
  sync() {
    const send = () =>
      Y.applyUpdate(this.server, Y.encodeStateAsUpdate(this.doc, Y.encodeStateVector(this.server)));
    const news = () => Y.encodeStateAsUpdate(this.server, Y.encodeStateVector(this.doc));
    const first = news();
    send();
    Y.applyUpdate(this.doc, first, 'server');
    send();
    Y.applyUpdate(this.doc, news(), 'server');
    this.keeper.noteSaved();
  }
}

// Of two writes at once, Yjs keeps that of the higher client id.
describe.each([
  [1, 2],
  [2, 1],
])('Ann is client %i and Bob client %i', (annId, bobId) => {
  function team(server = seedDocument(EVERY_KIND, 'hills')) {
    const [ann, bob] = [new Tab(server, annId), new Tab(server, bobId)];
    const meet = (tabs = [ann, bob]) => {
      for (const tab of [...tabs, ...tabs]) tab.sync();
      for (const tab of tabs) expect(tab.scenario).toEqual(readScenario(server));
      return readScenario(server);
    };
    const start = meet();
    return { server, ann, bob, meet, start, trace: start.routes[0], design: start.routes[1] };
  }

  test.each<[string, (tab: Tab, routeId: string) => unknown]>([
    ['an edit', ({ doc }, id) => setEarlierRoads(doc, new Map([[id, earlierTo(3)]]))],
    ['an undo', ({ history }) => history.undo()],
    ['taking the road of a full search', ({ doc }, id) => searchAfresh(doc, id)],
  ])('nothing is lost where the road to mend that %s leaves gives way to a teammate’s', (_, act) => {
    const { ann, bob, meet, design } = team();
    const move = ({ doc }: Tab, index: number, x: number) => {
      moveWaypoint(doc, design.id, design.waypoints[index].id, { x, y: 1 });
      setEarlierRoads(doc, new Map([[design.id, earlierTo(x)]]));
    };
    move(ann, 0, 1);
    move(ann, 0, 2);
    meet();
    act(ann, design.id);
    move(bob, 1, 90);
    expect(meet([bob, ann]).routes[1].waypoints[1].x).toBe(90);
    expect([ann.keeper.losses, bob.keeper.losses]).toEqual([[], []]);
  });

  type Edit = (doc: Y.Doc, start: Scenario) => void;
  const KINDS: { name: string; edit: Edit; remove: Edit }[] = [
    {
      name: 'the route “Main”',
      edit(doc, { routes: [{ id, waypoints }] }) {
        changeTrace(doc, id, { maxGrade: 7, bridges: { clearance: 3 }, tunnels: undefined });
        moveWaypoint(doc, id, waypoints[0].id, { x: 3, y: 4 });
        moveWaypoint(doc, id, insertWaypoint(doc, id, { x: 50, y: 5 }, 1), { x: 55, y: 5 });
        deleteWaypoint(doc, id, waypoints[1].id);
      },
      remove: (doc, { routes }) => removeRecords(doc, 'routes', [routes[0].id]),
    },
    {
      name: 'the route “Spur”',
      edit: (doc, { routes }) => applyStandard(doc, routes[1].id, FOREST.standard),
      remove: (doc, { routes }) => removeRecords(doc, 'routes', [routes[1].id]),
    },
    {
      name: 'the route “Spur”',
      edit: (doc, { routes: [, { id, waypoints }] }) =>
        moveWaypoint(doc, id, waypoints[1].id, { x: 9, y: 9 }),
      remove: (doc, { routes: [, { id, waypoints }] }) => deleteWaypoint(doc, id, waypoints[1].id),
    },
    {
      name: 'the zone “River”',
      edit: (doc, { zones }) => changeRecord(doc, 'zones', zones[0].id, { width: 9 }),
      remove: (doc, { zones }) => removeRecords(doc, 'zones', [zones[0].id]),
    },
    {
      name: 'the line “Lane”',
      edit: (doc, { references }) => changeRecord(doc, 'references', references[0].id, { name: 'Lane' }),
      remove: (doc, { references }) => removeRecords(doc, 'references', [references[0].id]),
    },
    {
      name: 'the site “Mill”',
      edit: (doc, { sites }) => moveRecord(doc, 'sites', sites[0].id, { x: 7, y: 8 }),
      remove: (doc, { sites }) => removeRecords(doc, 'sites', [sites[0].id]),
    },
    {
      name: 'the network “Tracks”',
      edit(doc, { networks: [{ id }] }) {
        changeRecord(doc, 'networks', id, { restarts: 2 });
        changeDesign(doc, id, { effort: 'draft' });
      },
      remove: (doc, { networks }) => removeRecords(doc, 'networks', [networks[0].id]),
    },
  ];

  describe.each(KINDS)('offline edits to $name (%#)', ({ name, edit, remove }) => {
    function edited() {
      const people = team();
      edit(people.bob.doc, people.start);
      return { ...people, wanted: people.bob.scenario };
    }

    test('survive a deletion that is undone', () => {
      const { ann, bob, meet, start, wanted } = edited();
      remove(ann.doc, start);
      ann.sync();
      ann.history.undo();
      expect(meet()).toEqual(wanted);
      expect([ann.keeper.losses, bob.keeper.losses, bob.keeper.unsaved]).toEqual([[], [], []]);
    });

    test('survive a restore and the way back, also after their tab was closed', () => {
      const { server, ann, bob, meet, start, wanted } = edited();
      remove(ann.doc, start);
      restoreScenario(server, ann.scenario);
      restoreScenario(server, start);
      expect(meet([new Tab(server, bobId + 10, bob)])).toEqual(wanted);
    });

    test('are reported lost to a deletion, and come back with what was deleted', () => {
      const { server, ann, bob, meet, start, wanted } = edited();
      remove(ann.doc, start);
      const without = ann.scenario;
      expect(meet()).toEqual(without);
      expect(bob.keeper.losses).toMatchObject([{ kind: 'deleted', record: name }]);
      const reopened = new Tab(server, bobId + 10, bob);
      reopened.keeper.recover(reopened.keeper.losses[0]);
      expect(meet([reopened, ann])).toEqual(wanted);
      expect(reopened.keeper.losses).toEqual([]);
    });

    test('come back by themselves with an undo that follows their return', () => {
      const { ann, bob, meet, start, wanted } = edited();
      remove(ann.doc, start);
      meet();
      ann.history.undo();
      expect(meet()).toEqual(wanted);
      expect(bob.keeper.losses).toEqual([]);
    });
  });

  test.each(['before', 'after'])(
    'saved edits survive a deletion made offline and undone %s the return',
    (when) => {
      const { ann, bob, meet, trace } = team();
      removeRecords(bob.doc, 'routes', [trace.id]);
      if (when === 'before') bob.history.undo();
      changeTrace(ann.doc, trace.id, { maxGrade: 7 });
      insertWaypoint(ann.doc, trace.id, { x: 50, y: 5 }, 1);
      ann.sync();
      bob.sync();
      if (when === 'after') bob.history.undo();
      expect(meet([bob])).toEqual(ann.scenario);
      meet();
      expect([ann.keeper.losses, bob.keeper.losses]).toEqual([[], []]);
    },
  );

  test('so they do where the tab that deleted and undid was closed', () => {
    const { server, ann, bob, meet, trace } = team();
    changeTrace(bob.doc, trace.id, { turnWeight: 3 });
    removeRecords(bob.doc, 'routes', [trace.id]);
    bob.history.undo();
    changeTrace(ann.doc, trace.id, { maxGrade: 7 });
    ann.sync();
    expect(meet([new Tab(server, 9, bob)]).routes[0].trace).toMatchObject({ maxGrade: 7, turnWeight: 3 });
  });

  test.each(['online', 'offline'])('a value that was set and set back %s beats no real change', (where) => {
    const { ann, bob, meet } = team();
    const [undoer, changer] = where === 'online' ? [ann, bob] : [bob, ann];
    changeScenario(undoer.doc, { waterLevel: 5 });
    undoer.history.undo();
    changeScenario(changer.doc, { waterLevel: 9 });
    expect(meet().waterLevel).toBe(9);
    expect([ann.keeper.losses, bob.keeper.losses]).toEqual([[], []]);
  });

  test('a waypoint stays between its neighbours when a restore numbers them anew', () => {
    const { server, ann, bob, meet, trace } = team();
    for (const x of [80, 60, 40]) insertWaypoint(ann.doc, trace.id, { x, y: 0 }, 1);
    const whole = meet();
    insertWaypoint(bob.doc, trace.id, { x: 70, y: 0 }, 3);
    restoreScenario(server, { ...whole, routes: [] });
    restoreScenario(server, whole);
    expect(meet().routes[0].waypoints.map(({ x }) => x)).toEqual([0, 40, 60, 70, 80, 100]);
  });

  test('whoever loses a value to a teammate is told, and can use theirs after all', () => {
    const { ann, bob, meet, trace } = team();
    changeTrace(ann.doc, trace.id, { maxGrade: 6 });
    changeTrace(bob.doc, trace.id, { maxGrade: 4 });
    const [winner, loser, grade] = meet().routes[0].trace.maxGrade === 6 ? [ann, bob, 4] : [bob, ann, 6];
    expect(winner.keeper.losses).toEqual([]);
    expect(loser.keeper.losses).toMatchObject([
      { kind: 'replaced', record: 'the route “Main”', parts: ['grade limit'], by: winner.doc.clientID },
    ]);
    loser.keeper.recover(loser.keeper.losses[0]);
    expect(meet().routes[0].trace.maxGrade).toBe(grade);
    expect(loser.keeper.losses).toEqual([]);
  });

  test('a change or a deletion by someone who saw my edit is no loss', () => {
    const { ann, bob, meet, trace, design } = team();
    changeRecord(bob.doc, 'routes', trace.id, { name: 'North' });
    applyStandard(bob.doc, design.id, FOREST.standard);
    meet();
    changeRecord(ann.doc, 'routes', trace.id, { name: 'Main' });
    applyStandard(ann.doc, design.id, COLLECTOR.standard);
    expect(meet().routes[0].name).toBe('Main');
    removeRecords(ann.doc, 'routes', [design.id]);
    meet();
    expect(bob.keeper.losses).toEqual([]);
  });

  test('a dismissed loss stays lost, and my own deletion is none', () => {
    const { ann, bob, meet, start, trace } = team();
    changeRecord(bob.doc, 'routes', trace.id, { name: 'North' });
    changeRecord(bob.doc, 'zones', start.zones[0].id, { width: 9 });
    removeRecords(bob.doc, 'zones', [start.zones[0].id]);
    removeRecords(ann.doc, 'routes', [trace.id]);
    meet();
    expect(bob.keeper.losses).toHaveLength(1);
    bob.keeper.dismiss(bob.keeper.losses[0]);
    ann.history.undo();
    expect(meet()).toEqual({ ...start, zones: [] });
    expect(bob.keeper.losses).toEqual([]);
  });

  const presetIn = ({ routes }: Scenario) => {
    return PRESETS.find(({ standard }) => standardName(standard) === standardName(routes[1].design.standard));
  };

  test('of two presets one stands whole, and the other can be put in its place', () => {
    const { ann, bob, meet, design } = team();
    applyStandard(ann.doc, design.id, COLLECTOR.standard);
    applyStandard(bob.doc, design.id, FOREST.standard);
    const [loser, stands, lost] = annId > bobId ? [bob, COLLECTOR, FOREST] : [ann, FOREST, COLLECTOR];
    expect(presetIn(meet())).toBe(stands);
    expect(loser.keeper.losses).toMatchObject([{ kind: 'replaced', parts: ['standard'] }]);
    loser.keeper.recover(loser.keeper.losses[0]);
    expect(presetIn(meet())).toBe(lost);
  });

  test('of two price lists one stands whole with its currency, and a standard crosses neither', () => {
    const { ann, bob, meet, design } = team();
    changeDesign(ann.doc, design.id, { currency: 'JPY' });
    meet();
    applyPriceList(ann.doc, design.id, COLLECTOR);
    applyPriceList(bob.doc, design.id, FOREST);
    applyStandard(bob.doc, design.id, MOUNTAIN.standard);
    const merged = meet().routes[1].design;
    expect([FOREST.fullPrices, COLLECTOR.fullPrices]).toContainEqual(merged.prices);
    expect(merged).toMatchObject({ standard: MOUNTAIN.standard, currency: '€' });
    expect([...ann.keeper.losses, ...bob.keeper.losses]).toMatchObject([{ parts: ['prices'] }]);
  });

  test.each([0, 9])('a preset stands whole though client %i changed one of its values first', (client) => {
    const { server, ann, bob, meet, design } = team();
    const third = new Tab(server, client);
    third.sync();
    changeDesign(third.doc, design.id, { standard: { width: 3 } });
    meet([third, ann]);
    applyStandard(ann.doc, design.id, COLLECTOR.standard);
    applyStandard(bob.doc, design.id, FOREST.standard);
    expect([FOREST, COLLECTOR]).toContain(presetIn(meet()));
    expect(ann.keeper.losses.length + bob.keeper.losses.length).toBe(1);
  });

  test('a preset stands whole against a program that writes only the values that differ', () => {
    const { ann, bob, meet, design } = team();
    changeDesign(ann.doc, design.id, { standard: { designSpeed: 70, width: 10, spirals: true } });
    applyStandard(bob.doc, design.id, FOREST.standard);
    expect(presetIn(meet())).toBe(FOREST);
    expect(ann.keeper.losses).toMatchObject([{ parts: ['design speed', 'formation width', 'clothoids'] }]);
  });

  test('undo takes no part of a preset out of a restored standard', () => {
    const { server, bob, meet, start, design } = team();
    for (const preset of [FOREST, MOUNTAIN]) applyStandard(bob.doc, design.id, preset.standard);
    meet();
    restoreScenario(server, start);
    meet();
    bob.history.undo();
    expect(meet()).toEqual(start);
  });

  // A digit picks that preset. The route's first standard lacks some of the presets' keys.
  test.each([
    'bob.5 bob.sync bob.undo ann.sync ann.5 bob.sync',
    'bob.5 bob.sync bob.undo ann.sync ann.2 bob.sync ann.undo',
    'bob.1 bob.sync ann.5 ann.sync ann.0 ann.undo ann.undo',
    'ann.0 ann.sync bob.sync bob.5 bob.sync ann.undo ann.sync ann.undo',
    'bob.1 bob.sync bob.delete ann.5 ann.restore bob.undo ann.sync bob.sync bob.undo',
    'bob.3 bob.sync bob.1 bob.sync ann.restore bob.sync ann.4 ann.sync bob.sync bob.recover',
  ])('a preset is whole after %s', (script) => {
    const { server, ann, bob, meet, start, design } = team();
    for (const [who, step] of script.split(' ').map((word) => word.split('.'))) {
      const tab = who === 'ann' ? ann : bob;
      if (step === 'sync') tab.sync();
      else if (step === 'undo') tab.history.undo();
      else if (step === 'delete') removeRecords(tab.doc, 'routes', [design.id]);
      else if (step === 'restore') restoreScenario(server, start);
      else if (step === 'recover') for (const loss of tab.keeper.losses) tab.keeper.recover(loss);
      else applyStandard(tab.doc, design.id, PRESETS[Number(step)].standard);
    }
    expect(presetIn(meet([ann, bob, ann, bob]))).toBeDefined();
  });

  test('edits to a released document survive, with its layout as it was', () => {
    const server = new Y.Doc();
    Y.applyUpdate(
      server,
      readFileSync(new URL('../../testing/released/document-1-networks.bin', import.meta.url)),
    );
    const { ann, bob, meet, start } = team(server);
    const layout = () => Object.keys(server.getMap('networks').toJSON()[start.networks[0].id]).sort();
    const released = layout();
    changeRecord(bob.doc, 'networks', start.networks[0].id, { name: 'Renamed' });
    const wanted = bob.scenario;
    removeRecords(ann.doc, 'networks', [start.networks[0].id]);
    ann.history.undo();
    expect(meet()).toEqual(wanted);
    expect(layout()).toEqual(released);
  });

  test('after any mix of edits, undos and restores, everyone agrees and a preset is whole', () => {
    const random = seededRandom(annId);
    const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)];
    for (let round = 0; round < 15; round++) {
      const { server, ann, bob, meet, start, trace, design } = team();
      const steps = [
        ({ doc }: Tab) => applyStandard(doc, design.id, pick(PRESETS).standard),
        ({ doc }: Tab) => insertWaypoint(doc, trace.id, { x: random(), y: 0 }, 1),
        ({ doc }: Tab) => pick(KINDS).remove(doc, start),
        ({ doc }: Tab) => addRecord(doc, 'routes', CONTENT.routes[0]),
        ({ history }: Tab) => history.undo(),
        ({ history }: Tab) => history.redo(),
        ({ keeper }: Tab) => keeper.losses[0] && keeper.recover(keeper.losses[0]),
        (tab: Tab) => tab.sync(),
        (tab: Tab) => tab.sync(),
        () => restoreScenario(server, start),
      ];
      for (let step = 0; step < 30; step++) pick(steps)(pick([ann, bob]));
      const spur = meet([ann, bob, ann, bob]).routes.find(({ id }) => id === design.id);
      expect(spur && matchStandard(spur.design.standard).isEdited).toBeFalsy();
    }
  });
});
