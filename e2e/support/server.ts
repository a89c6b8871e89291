import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { TRASA } from '../../testing/command-line';
import { copyEmptyDatabase } from '../../testing/empty-database';
import { scratchFolder } from '../../testing/folders';

/** `trasa serve` in a process of its own, on a free port and a new data folder. */
export class TestServer {
  readonly data = scratchFolder();
  url = '';
  private process?: ChildProcess;

  constructor(private readonly settings: Record<string, string | undefined> = {}) {}

  get port() {
    return this.url ? new URL(this.url).port : '0';
  }

  /** Chromium maps this name to loopback, but trusts it no more than any other host without TLS. */
  get plainUrl() {
    return `http://trasa.test:${this.port}`;
  }

  async start() {
    // An installed copy must also show that it can make its database.
    if (!this.url && !process.env.TRASA_BIN) await copyEmptyDatabase(this.data.path);
    // A developer's own database is never touched, and nor are the public map tiles.
    const env = {
      ...process.env,
      DATABASE_URL: undefined,
      REDIS_URL: undefined,
      TRASA_TILES: 'off',
      ...this.settings,
    };
    const child = spawn(process.execPath, [TRASA, 'serve', '--port', this.port, '--data', this.data.path], {
      env,
    });
    this.process = child;
    let output = '';
    this.url = await new Promise((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (chunk) => {
          output += chunk;
          const address = /ready at (\S+)\n/.exec(output);
          if (address) resolve(address[1]);
        });
      }
      child.on('exit', () => reject(new Error(`The server ended:\n${output}`)));
    });
  }

  /** Does `work` while the server stands still, as a very busy one would. */
  async whileFrozen(work: () => Promise<void>) {
    this.process.kill('SIGSTOP');
    await work().finally(() => this.process.kill('SIGCONT'));
  }

  /** Resolves to the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    if (!this.process?.kill(signal)) return null;
    return (await once(this.process, 'exit'))[0];
  }
}
