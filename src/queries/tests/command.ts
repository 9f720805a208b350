// The one command that runs the first tests, built from the project's own.
import { ecosystemOf, ecosystemsFor } from '../../ecosystems/registry.js';
import type { Survey } from '../../ecosystems/shared/survey.js';
import type { Command } from '../../model/dna.js';
import { familyOf } from '../../model/families.js';
import { isWithin } from '../../model/paths.js';
import type { SourceFile } from '../../model/source-file.js';
import type { TestCommand } from '../answers.js';

/** It runs the first test that any command can, and those of the others that can join it. */
export function commandFor(
  tests: readonly SourceFile[],
  commands: readonly Command[],
  survey: Survey,
): TestCommand | undefined {
  const nearestFirst = commands
    .filter(({ purpose }) => purpose === 'test-one')
    .sort((a, b) => b.directory.length - a.directory.length);
  for (const first of tests) {
    const own = survey.packageOf(first);
    const runTests = (one: Command, chosen: SourceFile[]) =>
      own
        ? ecosystemOf(own).runTests?.({ one, tests: chosen, own, survey })
        : ecosystemsFor(familyOf(first.language))
            .map((each) => each.runTestsAtRoot?.({ one, tests: chosen }))
            .find(Boolean);
    const others = tests.filter(
      (test) => test !== first && survey.packageOf(test) === own && (own || test.language === first.language),
    );
    for (const one of nearestFirst.filter(({ directory }) => isWithin(own?.directory ?? '', directory))) {
      let chosen = [first];
      let command = runTests(one, chosen);
      if (command === undefined) continue;
      for (const next of others) {
        const wider = runTests(one, [...chosen, next]);
        if (wider !== undefined) [chosen, command] = [[...chosen, next], wider];
      }
      return { command, directory: one.directory, tests: chosen.map(({ path }) => path) };
    }
  }
  return undefined;
}
