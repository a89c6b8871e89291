// Runs the solvers' property tests on seeds that nobody has tried, until one fails: npm run soak:solvers [ROUNDS]
import { randomInt } from 'node:crypto';
import { runTool } from './support/run.js';
import { ensureGenerated, ensureInstalled } from './support/steps.js';

const TESTS = ['random-roads', 'trace-network', 'optimality', 'derivatives'];

await ensureInstalled();
await ensureGenerated();
process.env.TEST_DEPTH = 'full';
for (let round = 1; round <= Number(process.argv[2] ?? 1); round++) {
  process.env.FIRST_SEED = String(randomInt(1000, 2 ** 30));
  console.log(
    `Round ${round}. To repeat it: TEST_DEPTH=full FIRST_SEED=${process.env.FIRST_SEED} npx vitest run ${TESTS.join(' ')}`,
  );
  runTool('vitest', ['run', ...TESTS]);
}
