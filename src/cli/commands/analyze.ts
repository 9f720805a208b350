import type { Command } from 'commander';
import { DEFAULTS, FORMAT_IDS } from '../../config/settings.js';
import { commaList, wholeNumber } from '../arguments.js';
import type { AnalyzeFlags } from '../run-analyze.js';

export function addAnalyze(program: Command): void {
  program
    .command('analyze')
    .description('analyse a project and write its DNA')
    .argument('[path]', 'folder to analyse', '.')
    .option(
      '-f, --format <format>',
      `${FORMAT_IDS.join(', ')} (default: by the extension of --output, else md)`,
    )
    .option('-o, --output <file>', 'write to this file; - for stdout')
    .option(
      '-l, --layers <layers>',
      '1 skeleton, 2 history, 3 patterns, 4 risk (default: 1,2,3,4)',
      commaList,
    )
    .option('--languages <langs>', 'only these languages, such as ts,py,go', commaList)
    .option('--scope <dir>', 'only this folder of the project')
    .option('--focus <names...>', 'spend the budget around these paths or symbols')
    .option('--task <text>', 'spend the budget on the files for this task; - reads stdin')
    .option('--ref <rev>', 'analyse a git revision in place of the working tree')
    .option(
      '--token-budget <n>',
      `most tokens in the Markdown (default: ${DEFAULTS.tokenBudget})`,
      wholeNumber,
    )
    .option('--git-depth <n>', `most commits to read (default: ${DEFAULTS.gitDepth})`, wholeNumber)
    .option('--no-git', 'do not read history')
    .option('--no-cache', 'neither read nor write the cache')
    .option('-q, --quiet', 'no progress and no summary')
    .action(async (path: string, flags: AnalyzeFlags) =>
      (await import('../run-analyze.js')).runAnalyze(path, flags),
    );
}
