// Usage: npm run bench [-- SCENARIO...]      docs/benchmarks.md gives the method.
import { cpus, loadavg } from 'node:os';
import { benchTrace } from './trace';

const BENCHMARKS = [benchTrace];

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`,
);
for (const benchmark of BENCHMARKS) await benchmark(process.argv.slice(2));
