import { terrainOf } from '../testing/scenarios';
import type { Planner } from './support/planner';
import { expect, test } from './support/test';

/** In shares of the viewport, whose middle is straight ahead. */
type Window = { left: number; right: number; top: number; bottom: number };
type Colour = (red: number, green: number, blue: number) => boolean;

const isWater: Colour = (red, green, blue) => green > red + 25 && blue > red + 25;
const isLeaf: Colour = (red, green, blue) => green > red + 8 && green > blue + 20;
const isBark: Colour = (red, _, blue) => blue > 140 && red - blue < 25;
const isAsphalt: Colour = (red, green, blue) =>
  red < 130 && Math.abs(green - red) < 8 && Math.abs(blue - red) < 14;
/** The haze at the horizon, which also shows wherever nothing is drawn. Road markings are not so blue. */
const isVoid: Colour = (red, green, blue) => red > 185 && green > red + 5 && blue > red + 15;

const LANE = { left: 0.42, right: 0.56, top: 0.65, bottom: 0.9 };
const BESIDE_THE_DECK = { left: 0.8, right: 1, top: 0.5, bottom: 0.75 };

async function driveTo(planner: Planner, station: number) {
  const { page } = planner;
  await page.getByRole('tab', { name: 'Long section' }).click();
  const slider = page.getByRole('slider');
  const length = Number(await slider.getAttribute('aria-valuemax'));
  if ((await planner.button('Drive the road').getAttribute('aria-pressed')) === 'false') {
    await planner.button('Drive the road').click();
    await planner.button('Pause (Space)').click();
  }
  const { x, y, width } = await slider.boundingBox();
  await page.mouse.move(x + (width * station) / length, y + 20);
  await expect(slider).toHaveAttribute('aria-valuenow', String(station));
  await planner.inViewport(0, 0);
}

/** The share of a part of the picture that has a colour. */
async function shareOf(planner: Planner, colour: Colour, { left, right, top, bottom }: Window) {
  const [from, to] = [await planner.inViewport(left, top), await planner.inViewport(right, bottom)];
  const pixels = await planner.pixelsWhere(colour);
  const inside = pixels.filter(({ x, y }) => x >= from.x && x < to.x && y >= from.y && y < to.y);
  return inside.length / ((to.x - from.x) * (to.y - from.y));
}

async function structures(planner: Planner) {
  await planner.page.getByRole('tab', { name: 'Elements' }).click();
  await planner.button('Structures').click();
  const cells = await planner.page.getByRole('table').getByRole('cell').allInnerTexts();
  const [from, length, height] = cells.map((text) => parseFloat(text.replace('+', '')));
  return { from, length, height };
}

const between = (...places: number[][]) => places.map(([x, y]) => ({ x, y }));
const CROSSING = {
  name: 'Crossing',
  waypoints: between([400, 600], [900, 600]),
  design: { effort: 'draft' },
};

test('a bridge is dry, over a river with no headroom and over a new one @pixels', async ({ planner }) => {
  const geometry = {
    type: 'LineString',
    coordinates: [
      [600, 0],
      [640, 600],
      [600, 1200],
    ],
  };
  const zones = [{ name: 'River', rule: 'water', width: 40, geometry }];
  await planner.open(
    { zones, routes: [CROSSING] },
    terrainOf((x, y) => 100 + x / 60 + y / 100),
  );
  await planner.road();
  expect((await structures(planner)).height).toBeLessThan(1);
  await driveTo(planner, 230);
  await expect.poll(() => shareOf(planner, isWater, BESIDE_THE_DECK)).toBeGreaterThan(0.1);
  expect(await shareOf(planner, isAsphalt, LANE)).toBeGreaterThan(0.98);

  await planner.page.keyboard.press('Escape');
  await planner.button('Zones and water').click();
  await planner.button(/^River/).click();
  await planner.choose('Rule', 'Avoid');
  await planner.choose('Rule', 'Water');
  await planner.button('Routes').click();
  await expect
    .poll(async () => (await planner.road(), (await structures(planner)).height))
    .toBeGreaterThan(2.9);
  await driveTo(planner, 225);
  await expect.poll(() => shareOf(planner, isWater, { ...BESIDE_THE_DECK, bottom: 1 })).toBeGreaterThan(0.02);
  expect(await shareOf(planner, isAsphalt, LANE)).toBeGreaterThan(0.98);
});

test('a bridge at the water level is dry @pixels', async ({ planner }) => {
  const inlet = terrainOf((x) => 100 - 4 * Math.exp(-(((x - 640) / 30) ** 2)));
  await planner.open({ waterLevel: 99.9, routes: [CROSSING] }, inlet);
  await planner.road();
  await driveTo(planner, 230);
  await expect.poll(() => shareOf(planner, isWater, BESIDE_THE_DECK)).toBeGreaterThan(0.1);
  expect(await shareOf(planner, isAsphalt, LANE)).toBeGreaterThan(0.98);
});

test('from inside a short curved tunnel, its exit shows land and no void @pixels', async ({ planner }) => {
  const waypoints = between([20, 60], [380, 60]);
  const alignment = {
    plan: [
      { ...waypoints[0], radius: 0 },
      { x: 200, y: 160, radius: 100 },
      { ...waypoints[1], radius: 0 },
    ],
    profile: [0, 400].map((s) => ({ s, z: 100, length: 0 })),
  };
  const spur = terrainOf((x) => 100 + 25 * Math.exp(-(((x - 200) / 16) ** 2)), 5);
  await planner.open(
    { routes: [{ name: 'Spur', waypoints, design: { standard: { maxCut: 10 }, alignment } }] },
    spur,
  );
  await planner.road();
  const { from, length } = await structures(planner);
  expect(length).toBeCloseTo(30, 0);
  const exit = { left: 0.35, right: 0.65, top: 0.35, bottom: 0.55 };
  const belowTheHorizon = { left: 0, right: 0.75, top: 0.52, bottom: 0.88 };
  for (const inside of [5, 15, 25]) {
    await driveTo(planner, Math.round(from + inside));
    await expect.poll(() => shareOf(planner, isLeaf, exit)).toBeGreaterThan(0.05);
    expect(await shareOf(planner, isVoid, belowTheHorizon)).toBe(0);
  }
});

test("nothing grows inside a trace's tunnel, where it comes up through a wood @pixels", async ({
  planner,
}) => {
  const hill = terrainOf((x) => 100 + Math.max(0, 15 - Math.abs(x - 1450) / 20));
  const trace = { cellSize: 25, maxGrade: 1, tunnels: { clearance: 1 } };
  await planner.open(
    { routes: [{ name: 'Hill', waypoints: between([1000, 600], [1950, 600]), trace }] },
    hill,
  );
  expect((await planner.figures()).kinds).toContainEqual(expect.stringMatching(/^Tunnel 600/));
  const exit = { left: 0.45, right: 0.55, top: 0.38, bottom: 0.56 };
  const walls = [
    { left: 0, right: 0.4, top: 0.25, bottom: 0.75 },
    { left: 0.6, right: 1, top: 0.25, bottom: 0.75 },
  ];
  // The tunnel ends at 0+750, and for its last 100 m the ground is lower than its roof.
  for (const station of [660, 690, 720]) {
    await driveTo(planner, station);
    await expect.poll(() => shareOf(planner, isLeaf, exit)).toBeGreaterThan(0.01);
    for (const wall of walls) {
      expect(await shareOf(planner, isLeaf, wall)).toBe(0);
      expect(await shareOf(planner, isBark, wall)).toBe(0);
    }
  }
});
