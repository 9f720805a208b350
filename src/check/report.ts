// The result of `check` as text: one line for each finding, in the form that editors and terminals link.

import { annotation } from '../formats/annotations.js';
import { joinPath } from '../model/paths.js';
import { counted, formatNumber } from '../model/text.js';
import type { CheckResult } from './finding.js';

/** File names and reasons come from the repository, and must neither break a line nor steer a terminal. */
const CONTROL = /[\p{Cc}\u2028\u2029]+/gu;
const SHORT_COMMIT = 7;

function summary({ findings, contextFiles, rules, since }: CheckResult): string {
  const checked = [
    ...(contextFiles.length > 0 ? [counted(contextFiles.length, 'context file')] : []),
    ...(rules > 0 ? [counted(rules, 'rule')] : []),
  ];
  if (checked.length === 0)
    return 'Nothing to check: no context file such as AGENTS.md, and no `rules` in .codedna.yaml.';
  const noun = since ? 'new finding' : 'finding';
  const count = findings.length > 0 ? counted(findings.length, noun) : `No ${noun}s`;
  const base = since ? ` since ${since.commit.slice(0, SHORT_COMMIT)}` : '';
  const older = since?.known ? ` (${formatNumber(since.known)} older)` : '';
  return `${count}${base}${older}. Checked ${checked.join(' and ')}.`;
}

export function formatCheck(result: CheckResult): string {
  const lines = result.findings.map(({ path, line, message }) => `${path}:${line}: ${message}`);
  return [...lines, summary(result)].map((line) => `${line.replace(CONTROL, ' ')}\n`).join('');
}

/** `folder` is the checked one, from the top of the repository. */
export function formatAnnotations(result: CheckResult, folder: string): string {
  const annotations = result.findings.map(({ path, line, kind, message }) =>
    annotation({ file: joinPath(folder, path), line, title: `code-dna ${kind}`, message }),
  );
  return `${annotations.join('')}${summary(result)}\n`;
}
