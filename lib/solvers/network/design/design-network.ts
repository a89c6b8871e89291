import { costModelOf } from '../../../cost';
import { InputError } from '../../../input-error';
import { finish } from '../../../jobs/job';
import { buildRoad, haulCostOf, objectiveOf, withHaul, type Road } from '../../../road';
import { designLimits } from '../../design/no-road';
import { executeHere } from '../../design/tasks';
import { roomFault } from '../../design/waypoint-faults';
import { rulesInWords } from '../../no-route';
import { EffortCounter } from '../../trace/effort';
import { assemble } from '../assemble';
import { Basis } from '../basis';
import { bareForest, networkCellSize } from '../lattice/ground';
import {
  checkNetwork,
  siteFault,
  type Branch,
  type Network,
  type NetworkNode,
  type NetworkOptions,
  type NetworkProblem,
} from '../problem';
import { Builder, type Built, type Rules } from './builder';
import { stationsOfExisting } from './clearance';
import { mend } from './mend';
import { isSamePair, Places } from './places';
import { proxyOf } from './proxy';
import { chooseTopology } from './topology';

/** In road widths. Finer cells would place junctions more exactly than the proxy's prices deserve. */
const LEAST_CELL = 3;
/** Of the progress: what the planned roads take. The rest is left for second tries. */
const PLANNED_SHARE = 0.9;

/** The cheapest network of designed roads that can be found. docs/internals/network.md gives the method. */
export async function designNetwork(problem: NetworkProblem, options: NetworkOptions = {}): Promise<Network> {
  const { land, sites, existing, method } = problem;
  if (!method.design) throw new Error('The network is not a design.');
  checkNetwork(problem);
  if (land.geologyFault) throw new InputError(land.geologyFault);
  const rules: Rules = { ...method.design, land, alternatives: 0 };
  const { width, maxGrade } = rules.standard;
  const places = new Places(land.field);
  const reasons = new Map<number, string>();
  sites.forEach((site, index) => {
    const fault = siteFault(land, site, width / 2) ?? roomFault(land.field, site, width, 'It');
    if (fault) reasons.set(index, fault);
    else places.add(site, 'site', index);
  });

  const proxy = proxyOf(rules);
  const cellSize = Math.max(
    LEAST_CELL * width,
    networkCellSize(land, places.nodes, proxy.settings, options.previous),
  );
  const basis = new Basis(problem, cellSize);
  const kept = options.previous ? untouchedRoads(rules, places, basis, options.previous) : [];
  const forest = finish(
    bareForest(
      { land: proxy.land, existing },
      proxy.settings,
      cellSize,
      new EffortCounter(),
      proxy.surchargeOn,
    ),
  );
  const { pairs, joined } = finish(chooseTopology(forest, places, kept, width));

  const wanted = pairs.filter((pair) => !kept.some((built) => isSamePair(built, pair)));
  const builder = new Builder(
    rules,
    places,
    existing.map((road) => stationsOfExisting(road, land.field)),
    options.execute ?? executeHere(land),
    progressOver(wanted.length, options),
  );
  builder.built = kept.filter((built) => pairs.some((pair) => isSamePair(built, pair)));
  await builder.build(wanted);
  const reached = await mend(builder, places, joined, maxGrade);

  const shutOut = places.nodes.filter(({ kind }, place) => kind === 'site' && !reached.includes(place));
  if (shutOut.length > 0) {
    const limits = rulesInWords(land, designLimits({ ...rules, waypoints: [] }, true));
    for (const { index = 0 } of shutOut)
      reasons.set(index, `No road to it from the other sites was found that keeps ${limits}.`);
  }
  const roads = hauledTogether(rules, builder.built);
  const branches = builder.built.map(({ from, to }, index): Branch => {
    const road = roads[index];
    const { cost, length, stations: points } = road;
    return { from, to, cost, length, points, road, basis: basis.of(points) };
  });
  return assemble(places.nodes, branches, reasons, cellSize);
}

/** Each branch was designed for its own haul. But earth may pass through a junction, and all share the pits. */
function hauledTogether(rules: Rules, built: readonly Built[]): Road[] {
  const { haul } = costModelOf(rules);
  const roads = built.map(({ road }) => road);
  return haul && roads.length > 0
    ? withHaul(
        roads,
        haul,
        built.map(({ from, to }) => [from, to]),
      )
    : roads;
}

/** The earlier roads whose ends still stand, and which are as they were. Adds their junctions to `places`. */
function untouchedRoads(rules: Rules, places: Places, basis: Basis, { nodes, branches }: Network): Built[] {
  const stands = (node: NetworkNode): boolean => node.kind !== 'site' || places.find(node) !== undefined;
  return branches.flatMap((branch) => {
    const ends = [nodes[branch.from], nodes[branch.to]];
    if (!branch.road || !ends.every(stands)) return [];
    const road = buildRoad({ ...rules, waypoints: ends }, branch.road.alignment);
    const cost =
      branch.cost + objectiveOf(road) - objectiveOf(branch.road) - haulCostOf(road) + haulCostOf(branch.road);
    if (road.breaches.length > 0 || !basis.holds(branch, cost)) return [];
    const [from, to] = ends.map((end) => places.findOrAdd(end, end.kind, end.index));
    // A material or a stream may have another name or number now, at the same cost.
    return [{ from, to, road: (road.items ?? road.crossings) ? road : branch.road }];
  });
}

function progressOver(planned: number, { report }: NetworkOptions): (designs: number) => void {
  let done = 0;
  return (designs) => {
    done += designs;
    const beyond = Math.max(0, done - planned);
    const ofPlanned = planned === 0 ? 1 : Math.min(1, done / planned);
    report?.({ fraction: PLANNED_SHARE * ofPlanned + ((1 - PLANNED_SHARE) * beyond) / (beyond + 2) });
  };
}
