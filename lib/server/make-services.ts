import { Members } from './access/members';
import type { LiveScenarios } from './live-scenarios';
import type { Services } from './services';
import type { PrismaClient } from './storage/generated/client';
import { ResultStore } from './storage/results';
import { ScenarioStore } from './storage/scenarios';
import { TerrainStore } from './storage/terrains';

export function makeServices(prisma: PrismaClient, live: LiveScenarios): Services {
  return {
    live,
    members: new Members(prisma),
    scenarios: new ScenarioStore(prisma),
    terrains: new TerrainStore(prisma),
    results: new ResultStore(prisma),
  };
}
