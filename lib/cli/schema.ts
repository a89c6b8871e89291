import { parseArgs } from 'node:util';
import { scenarioJsonSchema } from '../formats/json-schema';
import { EXIT, type Command } from './command';

export const schema: Command = {
  usage: 'schema',
  help: ['Prints the JSON Schema of the scenario file.'],
  run(args) {
    parseArgs({ args });
    process.stdout.write(scenarioJsonSchema());
    return Promise.resolve(EXIT.ok);
  },
};
