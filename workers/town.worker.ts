import { expose } from 'comlink';
import type { Existing } from '../lib/towns/streets/lay-existing';
import type { Land } from '../lib/land';
import { buildTown, generateTowns, type BuiltTown, type TownOptions } from '../lib/scenario/generate-towns';
import type { Settlement } from '../lib/scenario/records/settlement';
import type { Site } from '../lib/scenario/records/site';
import { runJob } from './run-job';

type Report = (share: number) => void;

const api = {
  async generate(land: Land, existing: Existing, options: TownOptions, report: Report): Promise<Site[]> {
    return (await runJob(generateTowns(land, options, existing), report)).result;
  },
  async build(
    land: Land,
    existing: Existing,
    site: Site,
    settlement: Settlement,
    report: Report,
  ): Promise<BuiltTown> {
    return (await runJob(buildTown(land, existing, site, settlement), report)).result;
  },
};

export type TownWorker = typeof api;
expose(api);
