import { entriesAt } from '../../model/loose.js';

/** What `npm init` writes, and steps that only say that there is nothing to run. */
const IDLE_STEP =
  /^(?:(?:echo|printf)\b.*|exit \d|true|false|node (?:-e|-p|--eval) ["']?(?:console\.\w+\(|process\.exit\(|\)|\d|[; ])*["']?|)$/;
/** Quoted text inside a line's own quotes, or the argument of `echo`. */
const MESSAGE = /(?<=\()(?:'[^']*'|\\"[^"]*\\"|"[^"]*"|`[^`]*`)|(?<=(?:echo|printf) )(?:'[^']*'|"[^"]*")/g;
const LONGEST_NOTICE = 1000;
/** Prettier changes no file unless it is told to. */
const CHECKS_ONLY = /--check\b|^prettier (?!.*(?:--write|-w\b))/;

const isNotice = (line: string): boolean =>
  line.length <= LONGEST_NOTICE &&
  line
    .replace(MESSAGE, '')
    .split(/&&|\|\|?|;(?! ?(?:console|process)\.| ?["'])/)
    .every((step) => IDLE_STEP.test(step.trim()));

/** The scripts of a package.json that do something, and whose names need no quoting. */
export function scriptsOf(json: unknown): Map<string, string> {
  const isReal = (name: string, line: string) =>
    /^[\w:.-]+$/.test(name) &&
    !isNotice(line) &&
    !(/^(format|fmt|prettier)$/.test(name) && CHECKS_ONLY.test(line));
  return new Map(
    entriesAt(json, 'scripts').flatMap(([name, line]) =>
      typeof line === 'string' && isReal(name, line) ? [[name, line] as const] : [],
    ),
  );
}
