import { type Command, InvalidArgumentError } from 'commander';
import type { AnswerFormat } from '../../formats/answers/index.js';
import { NoMatchError } from '../../queries/no-match.js';
import {
  CHANGED_DESCRIPTION,
  DEFAULT_QUERY_BUDGET,
  QUERIES,
  type QueryName,
} from '../../queries/registry.js';
import { wholeNumber } from '../arguments.js';
import { EXIT, printError, printResult } from '../terminal.js';

interface Flags extends AnswerFormat {
  path?: string;
  cache: boolean;
  changed?: string | true;
}

function answerFormat(value: string): AnswerFormat['format'] {
  const format = value.trim().toLowerCase();
  if (format === 'text' || format === 'json') return format;
  throw new InvalidArgumentError('Choose text or json.');
}

async function ask(name: QueryName, given: string | string[], flags: Flags): Promise<void> {
  const { root, fromRoot } = await (await import('../../queries/standpoint.js')).standpointOf(flags.path);
  const words = [given].flat();
  // A symbol may be called like a folder beside it.
  const isBareSymbol = (word: string) => (name === 'show' || name === 'refs') && !word.includes(':');
  const argument =
    name === 'find'
      ? await (await import('../input-text.js')).inputText(words.join(' '))
      : words.map((word) => (isBareSymbol(word) ? word : fromRoot(word)));
  const { runQuery } = await import('../../queries/library.js');
  const { formatAnswer } = await import('../../formats/answers/index.js');
  try {
    await printResult(
      formatAnswer(
        await runQuery(name, root, argument, { cache: flags.cache, changed: flags.changed }),
        flags,
      ),
    );
  } catch (error) {
    if (!(error instanceof NoMatchError)) throw error;
    printError(error.message);
    process.exitCode = EXIT.checkFailed;
  }
}

export function addQueries(program: Command): void {
  for (const { name, description, argument, takesChanges } of QUERIES) {
    // Words need no quotes around them.
    const takesMany = argument.isList || name === 'find';
    const shown = `${argument.name}${takesMany ? '...' : ''}`;
    const command = program
      .command(name)
      .description(description)
      .argument(
        argument.isOptional || takesChanges ? `[${shown}]` : `<${shown}>`,
        `${argument.description}${name === 'find' ? '; - reads stdin' : ''}`,
      )
      .option('-p, --path <folder>', 'root of the project (default: that of the repository)')
      .option('-t, --token-budget <tokens>', 'most tokens to print', wholeNumber, DEFAULT_QUERY_BUDGET)
      .option('-f, --format <format>', 'text or json', answerFormat, 'text')
      .option('--no-cache', 'neither read nor write the cache')
      .action((value: string | string[] | undefined, flags: Flags) => ask(name, value ?? [], flags));
    if (takesChanges) command.option('--changed [rev]', CHANGED_DESCRIPTION);
  }
}
