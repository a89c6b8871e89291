import { z } from 'zod';
import { scenarioFileSchema } from './scenario-file';

/** The text of the scenario file's JSON Schema. It describes what is written, so defaults may be left out. */
export function scenarioJsonSchema(): string {
  const schema = z.toJSONSchema(scenarioFileSchema.meta({ title: 'Trasa scenario' }), {
    // The draft that most editors understand.
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override({ zodSchema, jsonSchema }) {
      // JSON has no undefined, so a key of that type must be absent.
      if (zodSchema._zod.def.type === 'undefined') jsonSchema.not = {};
    },
  });
  return `${JSON.stringify(schema, null, 2)}\n`;
}
