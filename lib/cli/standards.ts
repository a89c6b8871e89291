import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { checkStandardSize, readStandardFile, writeStandardFile } from '../formats/standard-file';
import { blaming, InputError } from '../input-error';
import { NAMED_STANDARDS, type SavedStandard } from '../road';
import type { MethodSettings } from '../scenario/records/route';
import type { ScenarioContent } from '../scenario/scenario';
import { EXIT, type Command } from './command';
import { openFile } from './open-file';

/** So many are named where a name fits several. */
const MOST_LISTED = 8;

export const standards: Command = {
  usage: 'standards [NAME]',
  help: [
    'Lists the named standards, or prints one as a file to edit.',
    'NAME is any words that fit just one, such as "ral ekl 3"',
  ],
  async run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    if (positionals.length === 0) console.log(NAMED_STANDARDS.map(({ name }) => name).join('\n'));
    else process.stdout.write(writeStandardFile(await findStandard(positionals.join(' '))));
    return EXIT.ok;
  },
};

/** A standard's file, one that the scenario has saved, or a named one. */
export async function findStandard(
  wanted: string,
  saved: readonly SavedStandard[] = [],
): Promise<SavedStandard> {
  if (/\.json$/i.test(wanted) || existsSync(wanted)) {
    const file = await openFile(wanted);
    return blaming(`${wanted}:`, async () => {
      checkStandardSize(file.size);
      return readStandardFile(await file.bytes());
    });
  }
  const named = NAMED_STANDARDS.map(({ name, family, standard }) => ({
    name,
    source: family.source,
    standard,
  }));
  const all = [...saved, ...named];
  const words = wordsOf(wanted);
  const exact = all.find(({ name }) => wordsOf(name).join() === words.join());
  const fitting = exact
    ? [exact]
    : all.filter(({ name }) => words.every((word) => wordsOf(name).includes(word)));
  if (fitting.length === 1) return fitting[0];
  if (fitting.length === 0) throw new InputError(`No standard is called "${wanted}". Try trasa standards.`);
  const names = fitting.slice(0, MOST_LISTED).map(({ name }) => `\n  ${name}`);
  throw new InputError(`"${wanted}" fits ${fitting.length} standards, such as:${names.join('')}`);
}

/** With this standard in every design, and known by its name. */
export function underStandard(scenario: ScenarioContent, chosen: SavedStandard): ScenarioContent {
  const held = <Ruled extends MethodSettings>(ruled: Ruled): Ruled =>
    ruled.design ? { ...ruled, design: { ...ruled.design, standard: chosen.standard } } : ruled;
  const others = scenario.standards?.filter(({ name }) => name !== chosen.name) ?? [];
  return {
    ...scenario,
    routes: scenario.routes.map(held),
    networks: scenario.networks?.map(held),
    standards: NAMED_STANDARDS.some(({ standard }) => standard === chosen.standard)
      ? scenario.standards
      : [chosen, ...others],
  };
}

function wordsOf(name: string): string[] {
  return name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}
