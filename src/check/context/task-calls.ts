// The tasks that a mention's command line calls.
import { joinPath } from '../../model/paths.js';
import type { Mention } from './mention.js';
import { type Call, RUNNERS, type Runner } from './runners.js';
import { commandsOf, type ShellCommand } from './shell.js';

export interface Use extends Call {
  mention: Mention;
  runner: Runner;
  program: string;
  folder: string;
  /** `here` where the line itself says in which folder it runs, `away` where a flag picks another package. */
  place: 'here' | 'away' | 'unsaid';
}

const TASK_NAME = /^\w[\w:.-]*(?<![:.-])$/;
const ALL_PACKAGES = /^(-r|(--)?workspaces?)$/;

function usesOf({ words: [program = '', ...rest], folder, isPlaced }: ShellCommand, mention: Mention): Use[] {
  const runner = RUNNERS.find(({ programs }) => programs.includes(program));
  if (!runner || rest.includes('--if-present')) return [];
  const own = rest.slice(0, rest.includes('--') ? rest.indexOf('--') : undefined);
  const isAway = own.some(
    (word) => runner.redirects.test(word.split('=')[0] ?? '') || ALL_PACKAGES.test(word),
  );
  const words = own.filter((word, at) => !word.startsWith('-') && !runner.redirects.test(own[at - 1] ?? ''));
  const place: Use['place'] = isAway ? 'away' : isPlaced ? 'here' : 'unsaid';
  const shared = { mention, runner, program, place, folder: joinPath(mention.file.folder, folder) };
  return runner
    .calls(words, program, own)
    .flatMap((call) => (TASK_NAME.test(call.name) ? { ...call, ...shared } : []));
}

export function usesIn(mention: Mention): Use[] {
  if (mention.form !== 'code' && mention.form !== 'command') return [];
  return commandsOf(mention.text, mention.folder).flatMap((command) => usesOf(command, mention));
}

/** "make sure that…" and "just run it" in a block of plain text. */
export function isSentence({ mention: { text }, program }: Use): boolean {
  return (
    /^(make|just|task)$/.test(program) && /\b(sure|the|a|an|it|this|that|to)\s/.test(`${text.split('#')[0]} `)
  );
}
