import { expect, test } from 'vitest';
import { BEND, CONTENT, DESIGNED } from '../../../testing/scenarios';
import { twoPeople } from '../../../testing/two-people';
import { undoManagerFor } from '../../collab/undo';
import { PRESETS, standardName } from '../../road';
import { fieldsOf } from '../document/layout';
import { mapAt } from '../document/maps';
import { readScenario } from '../document/read-scenario';
import { seedDocument } from '../document/seed-document';
import { inputHash, landHash } from '../input-hash';
import { DESIGN_GROUPS, designSettingsSchema, nearestPriceList } from '../records/design-settings';
import { newRoute } from '../records/route';
import { addRecord, changeRecord, removeRecords } from './record-edits';
import {
  applyPriceList,
  applyStandard,
  changeDesign,
  changeTrace,
  keepAsRoute,
  lockAlignment,
  setMethod,
  unlockAlignment,
} from './route-edits';
import { changeWaypoint, moveWaypoint } from './waypoint-edits';

const hashOf = (doc) => inputHash(landHash(readScenario(doc)), readScenario(doc).routes[0]);
const withRadius = (radius) => ({ ...BEND, plan: BEND.plan.with(1, { ...BEND.plan[1], radius }) });

test('a new route has the full rules of a local road, in the units of whoever starts it', () => {
  const [metric, us] = (['metric', 'us'] as const).map((system) => newRoute('Route 1', system).design);
  expect(standardName(metric.standard)).toBe('After AASHTO, metric: local road, rolling, 50 km/h');
  expect(standardName(us.standard)).toBe('After AASHTO, US: local road, rolling, 30 mph');
  expect(nearestPriceList(metric)).toMatchObject({ preset: { id: 'local' }, isEdited: false });
});

test('prices as near to two lists are named after the speed', () => {
  const { design } = newRoute('Route 1');
  const edited = { ...design, prices: { ...design.prices, turning: 0 } };
  expect(nearestPriceList(edited)).toMatchObject({ preset: { id: 'local' }, isEdited: true });
});

test('changes to different values, prices and tie-ins all stay', () => {
  const { mine, yours, merge, route } = twoPeople(DESIGNED);
  const start = route.waypoints[0].id;
  changeDesign(mine, route.id, { standard: { maxGrade: 7 }, prices: { cut: 1 }, effort: 'draft' });
  changeWaypoint(mine, route.id, start, { heading: 90 });
  changeDesign(yours, route.id, { standard: { width: 4 }, prices: { fill: 2 }, currency: 'kr' });
  changeWaypoint(yours, route.id, start, { level: 3 });
  moveWaypoint(yours, route.id, start, { x: 12, y: 10 });
  const { design, waypoints } = merge();
  expect(design).toMatchObject({
    standard: { maxGrade: 7, width: 4, designSpeed: 20 },
    prices: { cut: 1, fill: 2 },
    effort: 'draft',
    currency: 'kr',
  });
  expect(waypoints[0]).toEqual({ id: start, x: 12, y: 10, heading: 90, level: 3 });
});

test.each(PRESETS)('the standard of $label replaces every rule, and no price', (preset) => {
  const { mine, merge, route } = twoPeople(DESIGNED);
  const typed = {
    standard: { minRadius: 33, hairpinRadius: 44 },
    prices: { pavement: 11_000 },
    currency: 'JPY',
  };
  changeDesign(mine, route.id, typed);
  const before = merge().design;
  applyStandard(mine, route.id, preset.standard);
  expect(merge().design).toEqual({ ...before, standard: preset.standard });
  expect(standardName(merge().design.standard)).toBe(`${preset.label}, basic rules`);
  changeDesign(mine, route.id, { standard: { sagK: 3 } });
  expect(standardName(merge().design.standard)).toBe(`${preset.label}, basic rules, edited`);
});

test.each(PRESETS)('the prices of $label come with their currency, and change no rule', (preset) => {
  const { mine, merge, route } = twoPeople(DESIGNED);
  changeDesign(mine, route.id, { prices: { pavement: 11_000, wall: 1 }, currency: 'JPY' });
  applyPriceList(mine, route.id, preset);
  expect(merge().design).toEqual({ ...route.design, prices: preset.fullPrices, currency: '€' });
  expect(nearestPriceList(merge().design)).toEqual({ preset, isEdited: false });
  changeDesign(mine, route.id, { currency: 'JPY' });
  expect(nearestPriceList(merge().design)).toEqual({ preset, isEdited: true });
});

test("switching the method keeps the other's settings, and the locked line", () => {
  const { mine, merge, route } = twoPeople(DESIGNED);
  lockAlignment(mine, route.id, BEND);
  const designed = merge();
  setMethod(mine, route.id, 'trace');
  changeTrace(mine, route.id, { maxGrade: 4 });
  expect(merge().design).toBeUndefined();
  setMethod(mine, route.id, 'design');
  expect(merge()).toEqual(designed);
  setMethod(mine, route.id, 'trace');
  expect(merge().trace.maxGrade).toBe(4);
});

test('a trace that was saved with no design settings can become a design', () => {
  const { mine, merge, route } = twoPeople(CONTENT);
  fieldsOf(mine, 'routes', route.id).delete('design');
  setMethod(mine, route.id, 'design');
  changeDesign(mine, route.id, { alternatives: 2 });
  expect(merge().design).toEqual({ ...newRoute('').design, alternatives: 2 });
});

test('of two lines that are locked at once, one stays whole', () => {
  const { mine, yours, merge, route } = twoPeople(DESIGNED);
  lockAlignment(mine, route.id, withRadius(30));
  lockAlignment(yours, route.id, withRadius(50));
  expect([withRadius(30), withRadius(50)]).toContainEqual(merge().design.alignment);
});

test('unlocking can be undone, and a line that is no line is refused', () => {
  const { mine, merge, route } = twoPeople(DESIGNED);
  lockAlignment(mine, route.id, BEND);
  const history = undoManagerFor(mine);
  unlockAlignment(mine, route.id);
  expect(merge().design.alignment).toBeUndefined();
  history.undo();
  expect(() => lockAlignment(mine, route.id, withRadius(NaN))).toThrow('plan[1].radius must be a number');
  expect(merge().design.alignment).toEqual(BEND);
});

test('a kept alternative is a locked copy with the same rules', () => {
  const { mine, merge, route } = twoPeople(DESIGNED);
  changeDesign(mine, route.id, { alternatives: 3 });
  changeWaypoint(mine, route.id, route.waypoints[2].id, { grade: 0 });
  const id = keepAsRoute(mine, route.id, BEND, 'North');
  expect(merge().design.alignment).toBeUndefined();
  expect(readScenario(mine).routes[1]).toMatchObject({
    id,
    name: 'North',
    waypoints: [{ x: 10 }, { x: 50 }, { x: 90, grade: 0 }],
    design: { ...route.design, alignment: BEND },
  });
  removeRecords(mine, 'routes', [route.id]);
  expect(() => keepAsRoute(mine, route.id, BEND, 'South')).toThrow('was deleted');
});

test('values of the wrong shape give way to their defaults, and spoil nothing else', () => {
  const { mine, merge, route } = twoPeople(DESIGNED);
  for (const key of ['standard.width', 'standard.minRadius', 'prices.unheardOf', 'effort', 'currency'])
    mapAt(fieldsOf(mine, 'routes', route.id), 'design').set(key, [NaN]);
  fieldsOf(mine, 'routes', route.id).set('alignment', { plan: [] });
  mapAt(mapAt(fieldsOf(mine, 'routes', route.id), 'waypoints'), route.waypoints[0].id).set(
    'heading',
    'north',
  );
  expect(merge()).toEqual(route);
  expect(route.design.standard.width).toBe(designSettingsSchema.parse({}).standard.width);
});

test('the input hash follows all that moves or prices the road', () => {
  const { mine, route } = twoPeople(DESIGNED);
  const [start, via] = route.waypoints.map(({ id }) => id);
  const zoneId = addRecord(mine, 'zones', CONTENT.zones[0]);
  const edits = [
    () => undefined,
    () => changeDesign(mine, route.id, { standard: { maxHairpinGrade: 5 } }),
    () => changeDesign(mine, route.id, { prices: { turning: 9 } }),
    () => changeDesign(mine, route.id, { effort: 'thorough' }),
    () => changeDesign(mine, route.id, { alternatives: 1 }),
    () => changeWaypoint(mine, route.id, start, { heading: 0 }),
    () => changeWaypoint(mine, route.id, start, { level: 0 }),
    () => changeWaypoint(mine, route.id, start, { grade: 0 }),
    () => changeWaypoint(mine, route.id, via, { tolerance: 3 }),
    () => changeRecord(mine, 'zones', zoneId, { headroom: 6 }),
    () => lockAlignment(mine, route.id, BEND),
    () => lockAlignment(mine, route.id, withRadius(41)),
    () => setMethod(mine, route.id, 'trace'),
  ];
  const hashes = edits.map((edit) => {
    edit();
    return hashOf(mine);
  });
  expect(new Set(hashes).size).toBe(edits.length);
});

test('the input hash ignores the currency, rules that do not apply, and the effort on a locked line', () => {
  const { mine, route } = twoPeople(DESIGNED);
  lockAlignment(mine, route.id, BEND);
  const before = hashOf(mine);
  changeDesign(mine, route.id, { currency: '$', effort: 'draft', alternatives: 2 });
  changeWaypoint(mine, route.id, route.waypoints[0].id, { tolerance: 3 });
  changeWaypoint(mine, route.id, route.waypoints[1].id, { heading: 3 });
  expect(hashOf(mine)).toBe(before);
});

test('stored designs stay findable: the hash of known inputs never changes', () => {
  expect(hashOf(seedDocument(DESIGNED, 'terrain'))).toMatchInlineSnapshot(
    `"c66010ea6cb7d969ec6f529ddaeafe6a1e47142cece6d76d9b31ce0ad5aa81e4"`,
  );
});

test.each(DESIGN_GROUPS)('of two presets that are picked at once, the %s of one stand whole', (part) => {
  for (const first of PRESETS) {
    for (const second of PRESETS) {
      const { mine, yours, merge, route } = twoPeople(DESIGNED);
      [mine.clientID, yours.clientID] = [1, 2];
      const apply = (doc, preset) =>
        part === 'prices'
          ? applyPriceList(doc, route.id, preset)
          : applyStandard(doc, route.id, preset.standard);
      apply(mine, first);
      apply(yours, second);
      expect(merge().design[part]).toEqual(part === 'prices' ? second.fullPrices : second.standard);
    }
  }
});
