import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import type { SchemaEngine } from '@prisma/schema-engine-wasm';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { migrate } from '../../lib/server/storage/migrate';
import { ROOT } from './run.js';

export const MIGRATIONS = join(ROOT, 'prisma', 'migrations');

/** The SQL that takes a fully migrated database to `schema`, or null where they agree. */
export async function schemaDrift(
  schema = readFileSync(join(ROOT, 'prisma', 'schema.prisma'), 'utf8'),
): Promise<string | null> {
  const postgres = await PGlite.create();
  await migrate(postgres, MIGRATIONS);
  const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPGlite(postgres));
  const engine = await (
    await loadEngine()
  ).new({ datamodels: [['schema.prisma', schema]] }, () => undefined, adapter);
  const files = [{ path: 'schema.prisma', content: schema }];
  const { exitCode, stdout } = await engine.diff({
    from: { tag: 'schemaDatasource', files, configDir: ROOT },
    to: { tag: 'schemaDatamodel', files },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  await postgres.close();
  return exitCode === 0 ? null : stdout;
}

/** The package expects a bundler to join its WebAssembly to its JavaScript. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const glue =
    (await import('@prisma/schema-engine-wasm/schema_engine_bg')) as unknown as WebAssembly.ModuleImports & {
      SchemaEngine: typeof SchemaEngine;
      __wbg_set_wasm(exports: WebAssembly.Exports): void;
    };
  const binary = readFileSync(join(ROOT, 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm'));
  const { instance } = await WebAssembly.instantiate(binary, { './schema_engine_bg.js': glue });
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}
