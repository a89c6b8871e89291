import { setImmediate as nextTurn } from 'node:timers/promises';
import { z } from 'zod';
import { resultsSchema, type Bundle } from '../../formats/bundle';
import { readJson } from '../../formats/json';
import { validate } from '../../scenario/validate';

/** The results of a new scenario. Checking one unpacks its roads, so everyone's edits get a turn in between. */
export async function readResults(bytes: Uint8Array): Promise<Bundle['results']> {
  const results: Bundle['results'] = {};
  for (const [inputHash, result] of Object.entries(
    validate(z.record(z.string(), z.unknown()), readJson(bytes)),
  )) {
    Object.assign(results, validate(resultsSchema, { [inputHash]: result }));
    await nextTurn();
  }
  return results;
}
