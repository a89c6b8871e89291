import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { build } from 'esbuild';
import { encodeTerrain } from '../../lib/formats/stored/terrain';
import { listen } from '../../lib/server/http-server';
import type { Terrain } from '../../lib/terrain/terrain';
import { ensureChromium } from '../../scripts/support/chromium.js';
import type { StageState } from './stage-page';

const ROOT = join(import.meta.dirname, '..', '..');
const HTML = `<!doctype html><link rel="icon" href="data:,"><link rel="stylesheet" href="/stage-page.css">
<style>main { position: fixed; inset: 0; display: grid }</style><body><script type="module" src="/stage-page.js"></script>`;
const TYPES: Record<string, string> = { '': 'text/html', js: 'text/javascript', css: 'text/css' };

/** A browser goes on starting after it has opened a page, which would be timed as the page's work. */
const BROWSER_START_MS = 2000;

export interface Stage {
  page: Page;
  /** Resolves once no frame has been drawn for a while. */
  settled(): Promise<void>;
  close(): Promise<void>;
}

/** Bundles the viewport, serves it on loopback and opens it in Chromium. */
export async function openStage(
  terrain: Terrain,
  state: StageState,
  size = { width: 1280, height: 720 },
): Promise<Stage> {
  const files = await bundle();
  files.set('', HTML).set('state', JSON.stringify(state)).set('terrain', encodeTerrain(terrain));
  const server = createServer(({ url = '' }, response) => {
    // A worker is asked for by its source's name.
    const name = basename(url).replace(/\.ts$/, '.js');
    response.writeHead(files.has(name) ? 200 : 404, {
      'Content-Type': TYPES[name.split('.').at(-1) ?? ''] ?? 'application/octet-stream',
    });
    response.end(files.get(name));
  });
  const url = await listen(server, 0, '127.0.0.1');
  const browser = await chromium.launch({
    executablePath: await ensureChromium(),
    args: ['--enable-unsafe-swiftshader'],
  });
  const page = await browser.newPage({ viewport: size });
  page.on('pageerror', (error) => console.error(error));
  page.on('console', (message) => message.type() === 'error' && console.error(message.text()));
  await page.waitForTimeout(BROWSER_START_MS);
  await page.goto(url);
  await page.waitForFunction('globalThis.stage?.three');
  return {
    page,
    async settled() {
      const frame = (): Promise<number> => page.evaluate<number>('stage.three().gl.info.render.frame');
      for (let before = -1, tries = 0; tries < 30 && before !== (before = await frame()); tries++)
        await page.waitForTimeout(1500);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

async function bundle(): Promise<Map<string, string | Uint8Array>> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: ['bench/landscape/stage-page.tsx', 'workers/job.worker.ts'],
    outdir: 'stage',
    write: false,
    bundle: true,
    // Each job is a chunk, and the stage runs none that reads a file.
    splitting: true,
    external: ['gdal3.js/*'],
    loader: { '.svg': 'dataurl' },
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
}
