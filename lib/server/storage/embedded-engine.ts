import { PGlite, types } from '@electric-sql/pglite';

/** The status with which PGlite's PostgreSQL leaves its main loop after an ordinary error. */
const AFTER_ERROR = 100;

/** The parts of PGlite's WebAssembly module that answer a message. */
interface MainLoop {
  _PostgresMainLoopOnce(): void;
  _PostgresSendReadyForQueryIfNecessary(): void;
  stackRestore(pointer: number): void;
  FS: { quit(): void };
}

/** PostgreSQL stopped short, as it does where it cannot write its log. Opening the folder again recovers it. */
export class EngineCrash extends Error {
  constructor(cause: unknown) {
    super('The embedded database stopped short.', { cause });
  }
}

/** Starts the PostgreSQL of a folder. After a crash, each of its methods throws an EngineCrash. */
export async function startEngine(folder: string): Promise<PGlite> {
  const postgres = await PGlite.create(folder, { serializers: { [types.BYTEA]: toHex } });
  stopAtCrash(postgres.Module as unknown as MainLoop);
  return postgres;
}

/** PGlite swallows a crash and runs the dead engine again, for ever and without yielding. */
function stopAtCrash(loop: MainLoop): void {
  const runOnce = loop._PostgresMainLoopOnce;
  loop._PostgresMainLoopOnce = () => {
    try {
      runOnce();
    } catch (error) {
      if (error instanceof Object && 'status' in error && error.status === AFTER_ERROR) throw error;
      const stop = (): never => {
        throw new EngineCrash(error);
      };
      // PGlite restores the stack in its `catch`, so that is the way out of its loop.
      loop._PostgresMainLoopOnce = loop._PostgresSendReadyForQueryIfNecessary = loop.stackRestore = stop;
      loop.FS.quit();
      stop();
    }
  };
}

/** PGlite's own serializer formats byte by byte in JavaScript, and blocks the server meanwhile. */
function toHex(bytes: Uint8Array): string {
  return `\\x${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex')}`;
}
