// Writes the migration that brings the database up to prisma/schema.prisma: npm run migration -- NAME
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATIONS, schemaDrift } from './support/schema-drift';

const [name] = process.argv.slice(2);
if (!/^[a-z0-9_]+$/.test(name ?? '')) {
  console.error('Name the migration in lower case: npm run migration -- add_comments');
  process.exit(1);
}
const sql = await schemaDrift();
if (sql === null) {
  console.log('The migrations already match the schema.');
} else {
  const folder = join(MIGRATIONS, `${new Date().toISOString().replace(/\D/g, '').slice(0, 14)}_${name}`);
  mkdirSync(folder);
  writeFileSync(join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${folder}`);
}
