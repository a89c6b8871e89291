import { keysOf } from '../scenario/number-spec';
import { KINDS, listed, listIn } from '../scenario/records';
import { childrenOf, type RecordKind, type Values } from '../scenario/records/kind';
import { sitesServed } from '../scenario/records/network';
import { TIE_IN_NUMBERS, type WaypointContent } from '../scenario/records/waypoint';
import type { ScenarioContent } from '../scenario/scenario';
import { filedPartOf, type ScenarioFile } from './scenario-file';

const ENVELOPE: Pick<ScenarioFile, 'format' | 'version'> = { format: 'trasa-scenario', version: 1 };

export function writeScenarioFile(scenario: ScenarioContent, terrainFile: string): string {
  const { name, ...content } = filedPartOf({
    ...scenario,
    routes: scenario.routes.map((route) => ({ ...route, waypoints: route.waypoints.map(asWritten) })),
    networks: scenario.networks?.map((network) => ({
      ...network,
      sites: network.sites && sitesServed(scenario, network).flatMap(({ id }) => id ?? []),
    })),
  });
  const lists = KINDS.map(
    ([key, kind]) => [key, listed(kind, withoutIds(kind, listIn(content, key)))] as const,
  );
  const terrain = { file: terrainFile, waterLevel: scenario.waterLevel };
  return `${JSON.stringify({ ...ENVELOPE, name, terrain, ...content, ...Object.fromEntries(lists) }, null, 2)}\n`;
}

/** The next document makes its own ids, but for a kind that is known by its id, as a site is. */
function withoutIds(kind: RecordKind, records: readonly Values[]): Values[] {
  return records.map((record) => ({
    ...record,
    id: 'id' in kind.schema.shape ? record.id : undefined,
    ...Object.fromEntries(
      childrenOf(kind).map(([key, child]) => [key, withoutIds(child, listIn(record, key))]),
    ),
  }));
}

/** An end that became a via point still remembers its tie-in. That has no effect, and a file refuses it. */
function asWritten(waypoint: WaypointContent, index: number, all: WaypointContent[]): WaypointContent {
  if (index === 0 || index === all.length - 1) return waypoint;
  return { ...waypoint, ...Object.fromEntries(keysOf(TIE_IN_NUMBERS).map((key) => [key, undefined])) };
}
