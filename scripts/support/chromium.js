import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { runTool } from './run.js';

const NAMES = [
  // With no windows or toolbars to make, it spends about a quarter less on each test.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** The path of a Chromium or Chrome, installing one where there is none. */
export async function ensureChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) {
    console.error(`CHROMIUM_PATH is ${chosen}, and there is no such file.`);
    process.exit(1);
  }
  return chosen || findOnPath() || installFromDebian() || installFromPlaywright();
}

function findOnPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function installFromDebian() {
  // Ubuntu's package of that name is only a pointer to a snap.
  if (!existsSync('/etc/os-release') || !/^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8')))
    return undefined;
  // With -n, sudo fails where it would ask for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  for (const task of [
    ['update'],
    ['install', '--yes', '--no-install-recommends', 'chromium-headless-shell', 'fonts-liberation'],
  ]) {
    const [program, ...args] = [
      ...asRoot,
      'env',
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      ...task,
    ];
    spawnSync(program, args, { stdio: 'inherit' });
  }
  return findOnPath();
}

async function installFromPlaywright() {
  runTool('playwright', ['install', '--no-shell', 'chromium']);
  return (await import('@playwright/test')).chromium.executablePath();
}
