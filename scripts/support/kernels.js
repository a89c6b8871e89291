import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runToolQuietly } from './run.js';
import { ensure } from './stamp.js';

const BUILT = 'lib/kernels/generated';
/** Memory is only ever taken, and goes with its instance. Relaxed SIMD stays off, as its results vary by processor. */
const FLAGS = [
  ...['--optimizeLevel', '3', '--runtime', 'stub', '--enable', 'simd'],
  ...['--noAssert', '--uncheckedBehavior', 'always'],
];

/** Compiles each folder of kernels/ that has an index.ts. */
export async function ensureKernels() {
  mkdirSync(join(ROOT, BUILT), { recursive: true });
  for (const name of readdirSync(join(ROOT, 'kernels'))) {
    if (!existsSync(join(ROOT, 'kernels', name, 'index.ts'))) continue;
    await ensure({
      stamp: `${BUILT}/.${name}`,
      inputs: [`kernels/${name}`, 'kernels/shared', 'scripts/support/kernels.js', 'package-lock.json'],
      outputs: [`${BUILT}/${name}.ts`],
      perform: () => compile(name),
    });
  }
}

/**
 * The bytes go into a module as text, so that pages, workers, tests and the command line all load them alike.
 * @param {string} name
 */
async function compile(name) {
  const binary = `${BUILT}/${name}.wasm`;
  // With --debug, the functions keep their names in a profile. The code is the same.
  const args = [`kernels/${name}/index.ts`, '--outFile', binary, '--debug', ...FLAGS];
  const { passed, output } = await runToolQuietly('assemblyscript', args, 'asc');
  if (!passed) throw new Error(`kernels/${name} does not compile.\n${output}`);
  const base64 = readFileSync(join(ROOT, binary), 'base64');
  writeFileSync(
    join(ROOT, BUILT, `${name}.ts`),
    `const KERNEL: string = '${base64}';\nexport default KERNEL;\n`,
  );
}
