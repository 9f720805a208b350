// Whether two files can be in one build, by their `//go:build` lines and the platform at the end of their names.
import { memoize, unique } from '../../model/collections.js';
import type { ParsedFile } from '../../model/source-file.js';

const UNIX = 'aix android darwin dragonfly freebsd hurd illumos ios linux netbsd openbsd solaris'.split(' ');
const SYSTEMS = [...UNIX, 'js', 'plan9', 'wasip1', 'windows', 'zos'];
const PROCESSORS =
  '386 amd64 arm arm64 loong64 mips mipsle mips64 mips64le ppc64 ppc64le riscv64 s390x wasm'.split(' ');
const SUFFIX = new RegExp(`(?:_(${SYSTEMS.join('|')}))?(?:_(${PROCESSORS.join('|')}))?(?:_test)?\\.go$`);
const ALSO: Record<string, string> = { android: 'linux', ios: 'darwin', illumos: 'solaris' };
/** Every choice of the other tags is tried, so past this many the files are taken to fit. */
const MOST_TAGS = 6;
const MOST_TOKENS = 200;

function conditionOf({ path, facts }: ParsedFile): string {
  const [, system, processor] = SUFFIX.exec(path) ?? [];
  return [facts.constraint, system, processor].flatMap((part) => (part ? `(${part})` : [])).join('&&');
}

function holds(tokens: readonly string[], isSet: (tag: string) => boolean): boolean {
  let at = 0;
  function operand(): boolean {
    const token = tokens[at++] ?? '';
    if (token === '!') return !operand();
    if (token !== '(') return isSet(token);
    const value = anyOf();
    at++;
    return value;
  }
  function joined(operator: string, next: () => boolean): boolean[] {
    const values = [next()];
    while (tokens[at] === operator && ++at) values.push(next());
    return values;
  }
  const anyOf = (): boolean => joined('||', () => joined('&&', operand).every(Boolean)).some(Boolean);
  return anyOf();
}

const canHold = memoize((condition: string): boolean => {
  const tokens: string[] = condition.match(/[\w.]+|&&|\|\||[!()]/g) ?? [];
  const tags = unique(
    tokens.filter((each) => /^\w/.test(each) && ![...SYSTEMS, ...PROCESSORS, 'unix'].includes(each)),
  );
  if (tags.length > MOST_TAGS || tokens.length > MOST_TOKENS) return true;
  const processors = ['', ...PROCESSORS.filter((each) => tokens.includes(each))];
  return SYSTEMS.some((system) =>
    processors.some((processor) => {
      const platform = [system, ALSO[system], processor, UNIX.includes(system) && 'unix'];
      const isSet = (choice: number) => (tag: string) =>
        platform.includes(tag) || (tags.includes(tag) && (choice >> tags.indexOf(tag)) % 2 === 1);
      return Array.from({ length: 2 ** tags.length }).some((_, choice) => holds(tokens, isSet(choice)));
    }),
  );
});

export function canBuildTogether(a: ParsedFile, b: ParsedFile): boolean {
  // A program that is kept out of every build is not part of the package beside it.
  if (a.facts.constraint !== b.facts.constraint && b.facts.constraint === 'ignore') return false;
  const conditions = [a, b].map(conditionOf).filter(Boolean);
  return conditions.length < 2 || canHold(conditions.join('&&'));
}

/** It is left out of some builds, so that another file may declare the same names. */
export const isConditional = (file: ParsedFile): boolean => conditionOf(file) !== '';
