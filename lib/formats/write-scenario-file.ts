import { sitesServed } from '../scenario/network-problem';
import { keysOf } from '../scenario/number-spec';
import { TIE_IN_NUMBERS, type WaypointContent } from '../scenario/records/waypoint';
import type { ScenarioContent } from '../scenario/scenario';
import { filedPartOf, type ScenarioFile } from './scenario-file';

const ENVELOPE: Pick<ScenarioFile, 'format' | 'version'> = { format: 'trasa-scenario', version: 1 };

/** The text of a scenario file. It takes whatever the schema has, so a new collection needs no line here. */
export function writeScenarioFile(scenario: ScenarioContent, terrainFile: string): string {
  const { name, ...content } = filedPartOf(scenario);
  const file = {
    ...ENVELOPE,
    name,
    terrain: { file: terrainFile, waterLevel: scenario.waterLevel },
    ...content,
    routes: content.routes.map((route) => ({ ...route, waypoints: route.waypoints.map(asWritten) })),
    networks: content.networks?.map((network) => ({
      ...network,
      sites: network.sites && sitesServed(scenario, network).map(({ id }) => id),
    })),
  };
  const sites = new Set<unknown>(content.sites);
  // The next document makes its own ids, but a site is known by its id.
  function withoutIds(this: unknown, key: string, value: unknown): unknown {
    return key === 'id' && !sites.has(this) ? undefined : value;
  }
  return `${JSON.stringify(file, withoutIds, 2)}\n`;
}

/** An end that became a via point still remembers its tie-in. That has no effect, and a file refuses it. */
function asWritten(waypoint: WaypointContent, index: number, all: WaypointContent[]): WaypointContent {
  if (index === 0 || index === all.length - 1) return waypoint;
  return { ...waypoint, ...Object.fromEntries(keysOf(TIE_IN_NUMBERS).map((key) => [key, undefined])) };
}
