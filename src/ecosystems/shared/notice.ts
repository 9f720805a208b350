// Tells a script that only says that there is nothing to run, whichever runner it is for.

/** A program on the command line that prints and ends, once its message is taken out. */
const INLINE =
  /^@?(?:node (?:-e|-p|--eval|--print)|deno eval|(?:bun|ruby|perl) -e|python3? -c|php -r) (?:console\.\w+|(?:process|sys|Deno)\.exit|print|puts|echo|warn|abort|exit|[\d()"'; ])*$/;
/** What `npm init` writes, and its like. */
const IDLE_STEP = /^(?:(?:echo|printf)\b.*|exit \d|true|false|:|)$/;
/** Quoted text inside a line's own quotes, or the argument of `echo`. */
const MESSAGE =
  /(?<=\()(?:'[^']*'|\\"[^"]*\\"|"[^"]*"|`[^`]*`)|(?<=(?:echo|printf?|puts|warn|abort) )(?:'[^']*'|"[^"]*")|(?<=(?:-p|--print) ")'[^']*'/g;
const LONGEST_NOTICE = 1000;

export const isNotice = (line: string): boolean =>
  line.length <= LONGEST_NOTICE &&
  line
    .replace(MESSAGE, '')
    .split(/&&|\|\|?|;(?! ?(?:console|process|sys|Deno)\.| ?["'])/)
    .every((step) => IDLE_STEP.test(step.trim()) || INLINE.test(step.trim()));
