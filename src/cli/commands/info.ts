import type { Command } from 'commander';
import { VERSION } from '../../host/package.js';
import { LANGUAGES } from '../../languages/registry.js';
import { printResult } from '../terminal.js';

export function addInfo(program: Command): void {
  program
    .command('info')
    .description('show the version, the platform and the supported languages')
    .action(async () => {
      const languages = LANGUAGES.map(
        ({ name, id, extensions, limits, loadExtractor }) =>
          `  ${name} (${id}): ${extensions.join(' ')} - ${loadExtractor ? 'full AST parsing' : 'template, read without a grammar'}\n    ${limits}\n`,
      );
      const platform = `Node.js ${process.version}\nPlatform ${process.platform} ${process.arch}`;
      await printResult(
        `code-dna ${VERSION}\n${platform}\n\nLanguages, with their tier and limits:\n${languages.join('')}`,
      );
    });
}
