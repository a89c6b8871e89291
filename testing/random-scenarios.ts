import { seededRandom } from '../lib/geometry/random';
import { packPlan } from '../lib/scenario/packed-plan';

/** Makers of records as a file has them. Each optional key is there about half of the time. */
export function randomRecords(random: () => number) {
  const whole = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const pick = <Item>(items: readonly Item[]) => items[whole(0, items.length - 1)];
  const maybe = <Value>(value: Value) => (random() < 0.5 ? value : undefined);
  const some = <Item>(most: number, make: (index: number) => Item) =>
    Array.from({ length: whole(0, most) }, (_, index) => make(index));
  const name = () => pick(['North', 'Côte “d’Or”', 'Mill', 'A "b"']);
  const point = () => ({ x: random() * 1000, y: whole(0, 1000) });
  const line = () => [point(), point(), point()].map(({ x, y }) => [x, y]);
  const people = () => ({ peopleWeight: maybe(whole(-2, 2)), demolition: maybe(5000) });
  const method = () =>
    random() < 0.5
      ? { trace: { maxGrade: whole(4, 12), tunnels: maybe({ clearance: whole(5, 9) }), ...people() } }
      : {
          design: {
            standard: { designSpeed: whole(3, 9) * 10, maxGrade: maybe(7), spirals: maybe(true) },
            prices: { cut: whole(5, 9), ...people() },
            effort: maybe('draft'),
          },
        };
  const house = () => ({
    ...point(),
    facing: 1,
    width: 8,
    depth: 9,
    floors: whole(1, 3),
    use: 'house' as const,
    architecture: 'modern' as const,
  });

  const waypoint = () => ({
    ...point(),
    tolerance: maybe(whole(1, 50)),
    heading: maybe(90),
    level: maybe(3),
  });
  const zone = () => ({
    name: maybe(name()),
    rule: pick(['avoid', 'water', 'cost']),
    width: whole(1, 9),
    price: whole(1, 3),
    headroom: maybe(5),
    geometry: pick([
      { type: 'Polygon', coordinates: [line()] },
      { type: 'LineString', coordinates: line() },
    ]),
  });
  const route = () => {
    const { trace, design } = method();
    const profile = [0, 900].map((s) => ({ s, z: whole(0, 9) }));
    const alignment = maybe({ plan: [point(), point()], profile });
    return { name: name(), waypoints: some(4, waypoint), trace, design: design && { ...design, alignment } };
  };
  const site = (index: number) => ({
    id: `site-${index}`,
    name: name(),
    kind: pick(['town', 'town', 'turbine']),
    ...point(),
    population: maybe(whole(10, 900)),
    settlement: maybe({ seed: 1, plan: packPlan({ streets: [], buildings: some(3, house) }) }),
  });
  const reference = () => ({ name: name(), coordinates: line(), existing: maybe(true) });
  const buildingSet = () => ({ name: name(), footprints: some(3, line) });
  const network = () => ({
    name: name(),
    sites: maybe(['site-0', 'site-2']),
    restarts: maybe(2),
    ...method(),
  });
  const photo = () => ({ name: name(), pictureId: 'a'.repeat(64), west: 0, south: 0, east: 9, north: 9 });
  const scenario = () => ({
    name: name(),
    waterLevel: maybe(whole(-5, 5)),
    servedWithin: maybe(whole(100, 900)),
    photo: maybe(photo()),
    zones: some(4, zone),
    routes: some(3, route),
    references: some(2, reference),
    sites: some(4, site),
    buildings: some(2, buildingSet),
    networks: some(2, network),
  });
  return { whole, pick, point, name, waypoint, zone, route, site, reference, buildingSet, network, scenario };
}

/** The JSON of a scenario with some of every kind of record. */
export function randomScenario(seed: number): unknown {
  return JSON.parse(JSON.stringify(randomRecords(seededRandom(seed)).scenario()));
}
