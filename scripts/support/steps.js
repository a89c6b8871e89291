// These run before anything is installed, so they are plain JavaScript and import packages only when needed.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assetPath, GDAL_ASSETS, GDAL_PATH } from '../../lib/gdal/assets.js';
import { ensureKernels } from './kernels.js';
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

/** The source that is not written by hand. */
export async function ensureGenerated() {
  await ensurePrismaClient();
  await ensureKernels();
}

function ensurePrismaClient() {
  return ensure({
    stamp: 'lib/server/storage/generated/.stamp',
    inputs: ['prisma/schema.prisma', 'package-lock.json'],
    outputs: [],
    perform: () => runTool('prisma', ['generate', '--no-hints']),
  });
}

/** Puts GDAL where the server serves it. */
export function ensureGdalAssets() {
  const folder = `public${GDAL_PATH}`;
  return ensure({
    stamp: 'node_modules/.trasa-gdal',
    inputs: ['node_modules/gdal3.js/package.json'],
    outputs: GDAL_ASSETS.map((name) => `public${assetPath(name)}`),
    perform() {
      const source = join(ROOT, 'node_modules/gdal3.js');
      const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
      if (!GDAL_PATH.endsWith(`/${version}`))
        throw new Error(`Put gdal3.js's version, ${version}, in GDAL_PATH.`);
      rmSync(join(ROOT, 'public/gdal'), { recursive: true, force: true });
      mkdirSync(join(ROOT, folder), { recursive: true });
      for (const name of GDAL_ASSETS)
        writeFileSync(
          join(ROOT, 'public', assetPath(name)),
          gzipSync(readFileSync(join(source, 'dist/package', name))),
        );
      writeFileSync(join(ROOT, folder, 'LICENSE'), readFileSync(join(source, 'LICENSE')));
    },
  });
}

/** Bundles the server and the command line into dist/. */
export async function bundleCommandLine() {
  const { build } = await import('esbuild');
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['lib/cli/main.ts', 'lib/cli/job-thread.ts'],
    outdir: 'dist',
    bundle: true,
    // The server is a chunk of its own, so that `trasa solve` starts without it.
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // Node 20 gives each `{ ...a, b }` a hidden class of its own, so code that reads one is compiled again and again.
    supported: { 'object-rest-spread': false },
    logLevel: 'warning',
  });
}

export async function ensureBuilt() {
  await ensureGenerated();
  await ensureGdalAssets();
  await ensure({
    stamp: 'dist/.stamp',
    inputs: [
      'app',
      'kernels',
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
