import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { scenarioJsonSchema } from '../formats/scenario-file';
import { errorCode, InputError, isInputError, messageOf } from '../input-error';
import { backup, restore } from './backup';
import { EXIT, type Command } from './command';
import { explore } from './explore';
import { inspect } from './inspect';
import { serve } from './serve';
import { solve } from './solve';
import { standards } from './standards';
import { worker } from './worker';

const schema: Command = {
  usage: 'schema',
  help: ['Prints the JSON Schema of the scenario file.'],
  run(args) {
    parseArgs({ args });
    process.stdout.write(scenarioJsonSchema());
    return Promise.resolve(EXIT.ok);
  },
};

const COMMANDS = new Map(
  Object.entries({ serve, solve, explore, worker, inspect, standards, schema, backup, restore }),
);

/** Runs `trasa` with the given arguments, and resolves to its exit code. */
export async function main([name = '--help', ...args]: string[], packageFolder: string): Promise<number> {
  try {
    const command = COMMANDS.get(name);
    if (name === '--version') console.log(versionOf(packageFolder));
    else if (asksForHelp([name, ...args])) console.log(helpFor(command ? [command] : [...COMMANDS.values()]));
    else if (command) return await command.run(args, packageFolder);
    else throw new InputError(`There is no command "${name}". Try trasa --help.`);
    return EXIT.ok;
  } catch (error) {
    if (!isInputError(error) && !errorCode(error)?.startsWith('ERR_PARSE_ARGS')) throw error;
    console.error(messageOf(error));
    return EXIT.badInput;
  }
}

function asksForHelp(args: string[]): boolean {
  return args[0] === 'help' || args.includes('--help') || args.includes('-h');
}

function helpFor(commands: Command[]): string {
  return commands.map(({ usage, help }) => [`trasa ${usage}`, ...help].join('\n  ')).join('\n\n');
}

function versionOf(packageFolder: string): string {
  return (JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')) as { version: string })
    .version;
}
