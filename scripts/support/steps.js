// These run before anything is installed, so they are plain JavaScript and import packages only when needed.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { listAppFiles } from './list-app-files.js';
import { roomyEnv, ROOT, run, runTool } from './run.js';
import { ensure } from './stamp.js';

export async function ensureInstalled() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Trasa needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  await ensure({
    stamp: 'node_modules/.trasa-installed',
    inputs: ['package-lock.json'],
    outputs: [],
    perform() {
      console.error('Installing packages…');
      // No package needs its install script, and Prisma's would download from outside the registry.
      const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
      // Under `npm pack --dry-run` or `npm install --global`, these two would be inherited.
      run('npm', [...args, '--no-dry-run', '--no-global'], { shell: process.platform === 'win32' });
    },
  });
}

export function ensurePrismaClient() {
  return ensure({
    stamp: 'lib/server/storage/generated/.stamp',
    inputs: ['prisma/schema.prisma', 'package-lock.json'],
    outputs: [],
    perform: () => runTool('prisma', ['generate', '--no-hints']),
  });
}

/** Bundles the server and the command line into dist/. */
export async function bundleCommandLine() {
  const { build } = await import('esbuild');
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['lib/cli/main.ts', 'lib/cli/design-thread.ts'],
    outdir: 'dist',
    bundle: true,
    // The server is a chunk of its own, so that `trasa solve` starts without it.
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    logLevel: 'warning',
  });
}

export async function ensureBuilt() {
  await ensurePrismaClient();
  await ensure({
    stamp: 'dist/.stamp',
    inputs: [
      'app',
      'lib',
      'workers',
      'prisma',
      'next.config.js',
      'proxy.js',
      'instrumentation-client.js',
      'tsconfig.json',
      'package-lock.json',
    ],
    outputs: ['dist/main.js', '.next/BUILD_ID'],
    async perform() {
      console.error('Building Trasa…');
      await bundleCommandLine();
      runTool('next', ['build', '--webpack'], roomyEnv());
      listAppFiles();
    },
  });
}
