import { entriesAt } from '../../model/loose.js';
import { isNotice } from '../shared/notice.js';

/** Prettier changes no file unless it is told to. */
const CHECKS_ONLY = /--check\b|^prettier (?!.*(?:--write|-w\b))/;
const WATCHES = /\b(?:jest|vitest|mocha|ava|tsc|webpack|rollup)\b[^&|;]* --watch(?:All)?(?= (?!false)|$)/;

/** The scripts of a package.json that do something, and whose names need no quoting. */
export function scriptsOf(json: unknown): Map<string, string> {
  const isReal = (name: string, line: string) =>
    /^[\w:.-]+$/.test(name) &&
    !isNotice(line) &&
    // It would never end.
    !(/^(test|build)$/.test(name) && WATCHES.test(line)) &&
    !(/^(format|fmt|prettier)$/.test(name) && CHECKS_ONLY.test(line));
  return new Map(
    entriesAt(json, 'scripts').flatMap(([name, line]) =>
      typeof line === 'string' && isReal(name, line) ? [[name, line] as const] : [],
    ),
  );
}
