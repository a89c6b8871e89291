import { z } from 'zod';
import type { Point } from '../../geometry/point';
import type { Position } from '../../land';
import type { RecordKind } from './kind';
import { nameSchema } from './name';
import type { Reference } from './reference';
import { writtenRouteSchema, type MethodSettings } from './route';
import { MOST_SITES, type Site } from './site';

export type NetworkContent = {
  name: string;
  /** The ids of the sites that it serves, or absent for all. A deleted one's id stays, for an undo. */
  sites?: string[];
  /** How often it was started afresh. A stored result stays, so another one needs other inputs. */
  restarts?: number;
} & MethodSettings;

/** What a network takes from its scenario, beside the land. */
export interface Places {
  sites?: readonly Site[];
  references?: readonly Reference[];
}

export const NETWORK = {
  label: 'Network',
  schema: writtenRouteSchema
    .pick({ design: true, trace: true })
    .extend({
      name: nameSchema.default('Network'),
      sites: z.array(z.string().max(64)).max(MOST_SITES).optional(),
      restarts: z.int().min(1).optional(),
    })
    .refine(({ design }) => !design?.alignment, { error: 'has an alignment, which only a route can have' }),
  layout: { hasMethod: true, isLenient: true },
  limit: { count: 20, of: 'networks', remedy: 'Delete one first.' },
  fields: {
    sites: { label: 'Sites', describe: servingChanges },
    method: { label: 'Method' },
    restarts: { label: 'Restarts', changed: 'It was planned afresh.' },
  },
  inputs: {},
} satisfies RecordKind<NetworkContent>;

/** What decides a network's result, beside the land. */
export function networkInputs(scenario: Places, network: NetworkContent): object {
  const { trace, design, restarts } = network;
  return {
    restarts,
    ...placesOf(scenario, network),
    trace,
    design: design && { standard: design.standard, prices: design.prices, effort: design.effort },
  };
}

export function placesOf(
  scenario: Places,
  network: NetworkContent,
): { sites: Point[]; existing: Position[][] } {
  return {
    sites: sitesServed(scenario, network).map(({ x, y }) => ({ x, y })),
    existing: existingRoads(scenario).map(({ coordinates }) => coordinates),
  };
}

/** In the scenario's order, which is the order that a result refers to. */
export function sitesServed<Served extends Site>(
  { sites = [] }: { sites?: readonly Served[] },
  network: NetworkContent,
): Served[] {
  const wanted = new Set<string | undefined>(network.sites);
  return sites.filter(({ id }) => !network.sites || wanted.has(id));
}

export function existingRoads<Line extends Reference>(scenario: { references?: readonly Line[] }): Line[] {
  return scenario.references?.filter(({ existing }) => existing) ?? [];
}

/** A site that was deleted is told of by itself. */
function servingChanges(before: NetworkContent, after: NetworkContent, scenario: Places): string[] {
  const [was, is] = [before, after].map((network) => sitesServed(scenario, network));
  return [
    ...is.filter((site) => !was.includes(site)).map(({ name }) => `It now serves “${name}”.`),
    ...was.filter((site) => !is.includes(site)).map(({ name }) => `It no longer serves “${name}”.`),
  ];
}
