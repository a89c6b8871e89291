import { namesIn } from '../../scenario/problems';
import type { NetworkContent } from '../../scenario/records/network';
import type { ScenarioContent } from '../../scenario/scenario';
import type { Network } from '../../solvers';
import { heightAt, type HeightField } from '../../terrain/height-field';
import { drawnDesign, type DrawnRoute, type DrawnSite } from './drawing';

export function drawnBranches(
  scenario: ScenarioContent,
  network: NetworkContent,
  result: Network,
): DrawnRoute[] {
  const names = namesIn(scenario, network, result).branches;
  const { design } = network;
  return result.branches.map(({ cost, points, road }, index) => ({
    name: `${network.name}: ${names[index]}`,
    network: network.name,
    cost,
    points,
    design: design && road && drawnDesign(road, design),
  }));
}

/** A site with no ground under it is at height 0. */
export function drawnSites({ sites = [] }: ScenarioContent, field: HeightField): DrawnSite[] {
  return sites.map(({ name, kind, population, x, y }) => ({
    name,
    kind,
    population: kind === 'town' ? population : undefined,
    x,
    y,
    z: heightAt(field, x, y) || 0,
  }));
}
