import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { fullBundle } from '@/testing/bundles';
import { readScenarioFile, scenarioJsonSchema, writeScenarioFile } from './scenario-file';

const accepts = new Ajv().compile(JSON.parse(scenarioJsonSchema()));
const read = (file) => readScenarioFile(new TextEncoder().encode(JSON.stringify(file)));

const SHORTEST = { format: 'trasa-scenario', version: 1, terrain: { file: 'dem.tif' }, routes: [] };
const route = (settings) => ({ routes: [{ waypoints: [{ lon: 1.5, lat: 42.5 }], ...settings }] });

test('the published schema is current (`npm run schema` writes it again)', async () => {
  await expect(scenarioJsonSchema()).toMatchFileSnapshot('../../docs/scenario.schema.json');
});

test.each([
  ['the shortest file', {}],
  ['a file that names its schema', { $schema: './scenario.schema.json' }],
  ['generated terrain', { terrain: { generator: 'faults', faults: 20 } }],
  ['a design with defaults', route({ design: { standard: { maxGrade: 8 } } })],
  ['all that Trasa writes', JSON.parse(writeScenarioFile(fullBundle().content, 'terrain.bin'))],
])('the schema and the reader both take %s', (_name, change) => {
  const file = { ...SHORTEST, ...change };
  expect(read(file).version).toBe(1);
  expect(accepts(file), JSON.stringify(accepts.errors)).toBe(true);
});

test.each([
  ['a misspelt key', route({ trace: { maxGrad: 8 } })],
  ['a number out of range', route({ trace: { reach: 99 } })],
  ['a file and a generator', { terrain: { file: 'dem.tif', generator: 'simplex' } }],
  ['another version', { version: 2 }],
])('the schema and the reader both refuse %s', (_name, change) => {
  const file = { ...SHORTEST, ...change };
  expect(() => read(file)).toThrow();
  expect(accepts(file)).toBe(false);
});
