import { costModelOf } from '../lib/cost';
import type { DesignInput, Road } from '../lib/road';
import { bestProfiles, bestProfilesNear, type GridRoad } from './baselines/profile/best-profile';
import { StationPrices } from './baselines/profile/station-prices';
import { designsToBench, isBasic } from './design-problems';
import { heading, inKilometres, inPercent, ratioRow, row } from './measure';
import { timeDesign, withPool } from './pool';

const TARGET = 1.01;
/** Stations in each of the stretches by which a miss is told, and how many of those are shown. */
const STRETCH = 100;
const SHOWN = 4;

/** The solver's profile against a dynamic programme's, on the solver's own plan. */
export async function benchProfile(scenarioPaths: readonly string[]): Promise<void> {
  for (const [name, problem] of await designsToBench(scenarioPaths)) {
    if (!isBasic(problem) || problem.weights || problem.waypoints.some(({ leg }) => leg?.structure)) {
      heading(`Profile: ${name} is left out. The baseline knows only the basic rules and prices.`);
      continue;
    }
    const { road } = await withPool(problem.land, (jobs) => timeDesign(jobs, problem));
    const points = `${road.alignment.profile.length} points in profile`;
    heading(`Profile: ${name}, ${inKilometres(road.length)}, ${points}, cost ${Math.round(road.cost)}`);
    const rivals = [
      ...validOf('From all levels', bestProfiles(problem, road), road),
      ...validOf("From the solver's", bestProfilesNear(problem, road), road),
    ];
    if (rivals.length === 0) {
      row('No profile of the baseline keeps every rule', '');
      continue;
    }
    const best = rivals.reduce((a, b) => (b.cost < a.cost ? b : a));
    ratioRow("The solver's cost over the least of those", road.cost / best.cost, TARGET);
    const fixed = costModelOf(problem).base * road.length + (road.quantities.costs.turning ?? 0);
    row(
      'The same, without what the plan alone costs',
      ((road.cost - fixed) / (best.cost - fixed)).toFixed(3),
    );
    if (road.cost > TARGET * best.cost) showLosses(problem, road, best);
  }
}

/** Prints each grid's cost. How little the last ones change it shows how near the true optimum they are. */
function validOf(start: string, grids: readonly GridRoad[], solved: Road): Road[] {
  if (grids.length === 0) row(start, 'no profile', 'The plan leaves too little slack for this grid.');
  for (const { spacing, step, road } of grids) {
    const broken = [...new Set(road.breaches.map(({ rule }) => rule))].join(', ');
    const note = `solver / this ${(solved.cost / road.cost).toFixed(4)}${broken && `, but it breaks ${broken}`}`;
    row(
      `${start}: ${spacing.toFixed(0)} m by ${(1000 * step).toPrecision(3)} mm`,
      road.cost.toFixed(0),
      note,
    );
  }
  return grids.map(({ road }) => road).filter(({ breaches }) => breaches.length === 0);
}

/** The stretches on which the solver's profile loses most. */
function showLosses(input: DesignInput, solved: Road, best: Road): void {
  const prices = new StationPrices(input, solved.stations, 1);
  const spacing = solved.stations[1].s;
  const stretches = Array.from({ length: Math.ceil(solved.stations.length / STRETCH) }, (_, index) => {
    const first = index * STRETCH;
    const [own, rival] = [solved, best].map((road) => {
      const stations = road.stations.slice(first, first + STRETCH);
      const price = stations.reduce((sum, { kind, z }, at) => sum + prices.exact(kind, first + at, z), 0);
      return {
        stations,
        price,
        built: Math.round(spacing * stations.filter(({ kind }) => kind !== 'road').length),
      };
    });
    return { own, rival, loss: own.price - rival.price };
  });
  for (const { own, rival, loss } of stretches.sort((a, b) => b.loss - a.loss).slice(0, SHOWN)) {
    const [from, to] = [own.stations[0].s, own.stations[own.stations.length - 1].s];
    const apart = Math.max(...own.stations.map(({ z }, at) => Math.abs(z - rival.stations[at].z)));
    const structures =
      own.built + rival.built > 0 ? `, ${own.built} m of structure against ${rival.built}` : '';
    const label = `Lost from ${Math.round(from)} to ${Math.round(to)} m`;
    row(label, inPercent(loss / best.cost), `levels up to ${apart.toFixed(2)} m apart${structures}`);
  }
}
