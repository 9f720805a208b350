// The lines with which a project starts its tools: in hooks, task files, scripts and CI.
import { ecosystemOf } from '../../../ecosystems/registry.js';
import type { ScriptText } from '../../../ecosystems/shared/formatters.js';
import type { Package, Survey } from '../../../ecosystems/shared/survey.js';
import { unique } from '../../../model/collections.js';
import { joinPath } from '../../../model/paths.js';

const TASK_FILES = [
  '.pre-commit-config.yaml',
  'lefthook.yml',
  'Makefile',
  'GNUmakefile',
  'justfile',
  'Justfile',
  'Taskfile.yml',
  'Taskfile.yaml',
  '.gitlab-ci.yml',
];
const SCRIPT =
  /^(?:\.github\/workflows\/[^/]+\.ya?ml|(?:scripts?|hack)\/[\w-]*(?:lint|format|fmt|check)[\w-]*(?:\.sh)?)$/;
/** Comments, titles, and lines that only fetch a tool or name one for another's use. */
const NOT_RUN = /^[\s@-]*(?:#|(?:name|desc|description|additional_dependencies):|echo\b)|\b(?:install|add) /;

export function runLines(packages: Package[], survey: Survey): ScriptText[] {
  const folders = unique(['', ...packages.map(({ directory }) => directory)]);
  const files = [
    ...folders.flatMap((folder) => TASK_FILES.map((name) => joinPath(folder, name))),
    ...survey.tree.paths.filter((path) => SCRIPT.test(path)),
  ];
  return [
    ...packages.flatMap((own) => ecosystemOf(own).scripts?.(own, survey) ?? []),
    ...files.filter(survey.tree.has).map((source) => ({ source, text: survey.documents.text(source) ?? '' })),
  ].map(({ source, text }) => ({
    source,
    text: text
      .split('\n')
      .filter((line) => !NOT_RUN.test(line))
      .join('\n'),
  }));
}
