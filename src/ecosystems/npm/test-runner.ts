// How to run one JavaScript test, worked out from what the test script does.
import { tasksByPurpose } from '../shared/commands.js';
import { dependsOn, type Package } from '../shared/survey.js';
import type { Manager } from './manager.js';

interface Runner {
  /** How a script starts it. */
  pattern: RegExp;
  /** The same without the script; none where it has no program of its own to start. */
  direct?: string;
  /** What narrows a run that the script has set up. */
  filter?: string;
  package?: string;
}

const RUNNERS: Runner[] = [
  { pattern: /\bvitest(?![\w.:-])/, direct: 'vitest run', filter: '<file>', package: 'vitest' },
  { pattern: /\bvp test\b/, direct: 'vp test run', filter: '<file>' },
  { pattern: /\b(?:react-scripts|craco) test\b/, filter: '--watchAll=false <file>' },
  { pattern: /\bng test\b/, filter: '--watch=false --include <file>' },
  { pattern: /\bjest(?:\.js)?(?![\w./:-])/, direct: 'jest', filter: '<file>', package: 'jest' },
  { pattern: /\bhardhat test\b/, direct: 'hardhat test', filter: '<file>' },
  // Mocha adds a file to those that its config names, so only a name narrows the run.
  { pattern: /\b(?:_|ts-)?mocha(?![\w./:-])/, filter: '--grep "<name>"' },
  {
    pattern: /\bplaywright test\b/,
    direct: 'playwright test',
    filter: '<file>',
    package: '@playwright/test',
  },
  { pattern: /\bava(?![\w.:-])/, direct: 'ava', filter: '<file>', package: 'ava' },
  { pattern: /\bborp(?![\w.:-])/, direct: 'borp' },
  { pattern: /\btap(?![\w.:-])/, direct: 'tap', filter: '<file>' },
  { pattern: /\bjasmine(?![\w.:-])/, direct: 'jasmine', filter: '<file>' },
  { pattern: /\bbun test(?![\w:-])/, direct: 'bun test' },
  { pattern: /(?<!(?:import|loader)[ =])\btsx\b.* --test(?![\w-])/, direct: 'tsx --test' },
  { pattern: /\bnode\b.* --test(?![\w-])/, direct: 'node --test' },
];

/** Options without which tests do not load, or one file fails for its coverage. Their values are paths and module names, never secrets. */
const SETUP_OPTION =
  /(?<=\s)(?:(?:-c|--config|-r|--require|--import|--loader|--preload|--env-file)[ =][\w@./-]+|--(?:disable|allow-empty)-coverage|--experimental-(?!test-coverage)[\w-]+)/g;
const MOCHA_OPTION = /(?<=\s)(?:--exit\b|(?:-t|--timeout|-u|--ui|--file)[ =][\w./-]+)/g;
const SCRIPT_CALL = /^(?:(?:npm|pnpm|yarn|bun)(?: run(?:-script)?)?|node --run|run-[sp]|npm-run-all|nr) (.+)/;
const SIDE_SUITE = /e2e|browser|smoke/;
const LAUNCHER = /^(?:(?:npx|bunx|pnpm(?: exec)?|yarn|c8|nyc) )*$/;

interface Step {
  script: string;
  text: string;
  /** Arguments given to the script reach it. */
  isLast: boolean;
}

/** A word names one script, or all that start alike: `test:*` for npm-run-all, `/^test:.+/` for pnpm. */
function scriptsNamed(word: string, scripts: ReadonlyMap<string, string>): string[] {
  const start = /^["']?(?:\/\^)?([\w:-]+)(?:\*\*?|(?:\.[*+])?\/)["']?$/.exec(word)?.[1];
  return [...scripts.keys()].filter((name) => (start ? name.startsWith(start) : name === word));
}

/** The commands of a script, with those of the scripts that it calls in their place. */
function stepsOf(script: string, scripts: ReadonlyMap<string, string>, seen = new Set<string>()): Step[] {
  if (seen.has(script)) return [];
  seen.add(script);
  const parts = (scripts.get(script) ?? '').split(/&&|\|\||;/).map((part) => part.trim());
  return parts.flatMap((text, at) => {
    const words = text.startsWith('bun test') ? [] : (SCRIPT_CALL.exec(text)?.[1]?.split(/\s+/) ?? []);
    const called = /--filter|--workspace|--prefix| -[rFwC] /.test(text)
      ? []
      : words.flatMap((word) => scriptsNamed(word, scripts));
    return called.length > 0
      ? called.flatMap((name) => stepsOf(name, scripts, seen))
      : [{ script, text, isLast: at === parts.length - 1 }];
  });
}

export function oneTest(
  script: string | undefined,
  scripts: ReadonlyMap<string, string>,
  manager: Manager,
  own: Package,
): string | undefined {
  const start = (direct: string, options: string[] = []) => {
    const command = [direct, ...options, '<file>'].join(' ');
    return /^(node|bun) /.test(direct) ? command : manager.exec(command);
  };
  const installed = RUNNERS.find((runner) => runner.package && dependsOn(own, runner.package))?.direct;
  if (script === undefined) {
    const isBun = own.files.some(({ facts }) =>
      facts.imports.some(({ specifier }) => specifier === 'bun:test'),
    );
    return isBun ? start('bun test') : installed && start(installed);
  }
  const steps = stepsOf(script, scripts);
  for (const step of steps) {
    const runner = RUNNERS.find(({ pattern }) => pattern.test(step.text));
    if (!runner || (steps.length > 1 && step.script !== script && SIDE_SUITE.test(step.script))) continue;
    const { pattern, direct, filter } = runner;
    // Angular's options depend on the runner behind it.
    if (step.text.startsWith('ng ') && installed === 'jest') return start(installed);
    // Whatever comes before the runner, such as environment variables, is kept by going through the script.
    const isPlain = LAUNCHER.test(step.text.slice(0, step.text.search(pattern)));
    if (filter && step.isLast && !(isPlain && direct)) return manager.run(step.script, filter);
    if (direct && (isPlain || !filter)) return start(direct, step.text.match(SETUP_OPTION) ?? []);
    // The first suite is the main one, and a later one would not find its tests.
    break;
  }
  return undefined;
}

/** Mocha as the test script sets it up, without the files that the script gives it. */
export function mochaCall(scripts: ReadonlyMap<string, string>): string | undefined {
  const steps = stepsOf(tasksByPurpose(scripts.keys()).test ?? 'test', scripts);
  const step = steps.find(
    ({ text }) => text.includes('mocha ') && LAUNCHER.test(text.slice(0, text.indexOf('mocha '))),
  );
  return (
    step &&
    ['mocha', ...(step.text.match(SETUP_OPTION) ?? []), ...(step.text.match(MOCHA_OPTION) ?? [])].join(' ')
  );
}
