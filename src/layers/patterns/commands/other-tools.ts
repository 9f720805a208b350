// Build tools that no ecosystem knows. Nothing is assumed of them: a line is given only as CI or a guide has it.
import { shellWord } from '../../../ecosystems/shared/commands.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { Command } from '../../../model/dna.js';
import { joinPath } from '../../../model/paths.js';
import type { CiJob } from '../automation/ci/job.js';
import { readScript } from '../automation/shell.js';
import { type GuideScript, isSideJob } from './sightings.js';

/** How a line starts, and the path that shows the repository to be built that way. */
const TOOLS: [line: RegExp, marker: RegExp][] = [
  [/^bazel(isk)? /, /^(MODULE\.bazel|WORKSPACE(\.bazel)?)$/],
  [/^buck2 /, /^\.buckconfig$/],
  [/^(\.\/)?pants /, /^pants\.toml$/],
  [/^xcodebuild /, /^[^/]+\.xc(odeproj|workspace)\/|^Package\.swift$/],
  [/^node --test\b/, /^package\.json$/],
  [/^ant /, /^build\.xml$/],
  [/^scons /, /^SConstruct$/],
  [/^xmake /, /^xmake\.lua$/],
  [/^stack /, /^stack\.yaml$/],
  [/^cabal /, /^([^/]+\.cabal|cabal\.project)$/],
  [/^lein /, /^project\.clj$/],
  [/^(clojure|clj) /, /^deps\.edn$/],
  [/^bb /, /^bb\.edn$/],
  [/^(opam exec -- )?dune /, /^dune-project$/],
  [/^rebar3 /, /^rebar\.config$/],
  [/^gleam /, /^gleam\.toml$/],
  [/^(crystal|shards) /, /^shard\.yml$/],
  [/^nimble /, /^[^/]+\.nimble$/],
  [/^dub /, /^dub\.(json|sdl)$/],
  [/^fpm /, /^fpm\.toml$/],
  [/^lake /, /^lakefile\.(lean|toml)$/],
  [/^julia /, /^Project\.toml$/],
  [/^(R CMD|Rscript) /, /^DESCRIPTION$/],
  [/^prove /, /^t\/.*\.t$/],
  [/^(terraform|tofu) /, /^[^/]+\.tf$/],
];
const AIMS = [
  [
    'test',
    /^prove |^node --test\b|^R CMD check |[ :](?:test|runtest|eunit|ct|spec)(?= |$)|(?:::|Pkg\.)test\(\)/,
  ],
  ['build', / (?:build|compile)(?= |$)/],
] as const;
/** A program that runs a whole suite, by its name and with no argument. */
const TEST_DRIVER =
  /^(?:(?:(?:ba)?sh|python3?|perl|ruby|node|lua|php) )?((?:\.\/)?(?:(?:tests?|t|spec)\/(?:run|runner|all|driver|main|run[-_]?(?:all|tests?))|run[-_]?(?:checks|tests?))(?:\.\w+)?)$/;
/** Variables, absolute paths and settings that are named for CI are of its machine. */
const OF_CI = /[$`\n]|[ =](?:\/(?!\/)|~)|:\/\/|[ =]ci\b/;
const LONGEST = 160;
/** The toolchain's line, with blanks that the project's own line fills. */
const HAS_BLANKS = /<scheme>/;

function purposeOf(text: string, { tree }: Survey): Command['purpose'] | undefined {
  const driver = TEST_DRIVER.exec(text)?.[1];
  if (driver) return text.match(/[ /]/) && tree.has(joinPath(driver)) ? 'test' : undefined;
  const isKnown = TOOLS.some(
    ([line, marker]) => line.test(text) && tree.paths.some((path) => marker.test(path)),
  );
  return isKnown ? AIMS.find(([, sign]) => sign.test(text))?.[0] : undefined;
}

const alwaysRun = (job: CiJob): GuideScript => ({
  source: job.source,
  lines: job.steps
    .filter(({ isConditional, isPrivileged }) => !isConditional && !isPrivileged)
    .flatMap(({ script, directory }) => readScript(script, directory)),
});

const spell = (words: string[]): string =>
  words.map((word) => (/^[\w./:=,-]+$/.test(word) ? word : shellWord(word))).join(' ');

/** For each purpose that has no command at the root, the shortest line for it. */
export function withOtherTools(
  commands: Command[],
  jobs: CiJob[],
  guides: GuideScript[],
  survey: Survey,
): Command[] {
  const atRoot = (aim: string) => commands.filter(({ purpose, directory }) => purpose === aim && !directory);
  const open = AIMS.map(([aim]) => aim).filter((aim) =>
    atRoot(aim).every(({ command }) => HAS_BLANKS.test(command)),
  );
  if (open.length === 0) return commands;
  const lines = [...guides, ...jobs.filter((job) => !isSideJob(job)).map(alwaysRun)]
    .flatMap(({ source, lines }) => lines.map((line) => ({ ...line, source, text: line.words.join(' ') })))
    .filter(({ directory, hasSettings, isConditional }) => directory === '' && !hasSettings && !isConditional)
    .filter(({ text }) => text.length <= LONGEST && !OF_CI.test(text))
    .sort((a, b) => a.text.length - b.text.length);
  const found = open.flatMap((purpose): Command[] => {
    const line = lines.find(({ text }) => purposeOf(text, survey) === purpose);
    return line ? [{ purpose, command: spell(line.words), directory: '', source: line.source }] : [];
  });
  const replaced = found.flatMap(({ purpose }) => atRoot(purpose));
  return [...found, ...commands.filter((each) => !replaced.includes(each))];
}
