// Build tools that no ecosystem knows. Nothing is assumed of them: a line is given only as CI runs it.
import { shellWord } from '../../../ecosystems/shared/commands.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import type { Command } from '../../../model/dna.js';
import type { CiJob } from '../automation/ci/job.js';
import { readScript } from '../automation/shell.js';
import { isSideJob } from './sightings.js';

/** How a line starts, and the path that shows the repository to be built that way. */
const TOOLS: [line: RegExp, marker: RegExp][] = [
  [/^bazel(isk)? /, /^(MODULE\.bazel|WORKSPACE(\.bazel)?)$/],
  [/^buck2 /, /^\.buckconfig$/],
  [/^(\.\/)?pants /, /^pants\.toml$/],
  [/^xcodebuild /, /^[^/]+\.xc(odeproj|workspace)\/|^Package\.swift$/],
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
  ['test', /^prove |^R CMD check |[ :](?:test|runtest|eunit|ct|spec)(?= |$)|(?:::|Pkg\.)test\(\)/],
  ['build', / (?:build|compile)(?= |$)/],
] as const;
/** Variables, absolute paths and settings that are named for CI are of its machine. */
const OF_CI = /[$`\n]|[ =](?:\/(?!\/)|~)|:\/\/|[ =]ci\b/;
const LONGEST = 160;

/** For each purpose that has no command at the root, the shortest line that CI always runs for it. */
export function withOtherTools(commands: Command[], jobs: CiJob[], { tree }: Survey): Command[] {
  const open = AIMS.filter(
    ([aim]) => !commands.some(({ purpose, directory }) => purpose === aim && !directory),
  );
  if (open.length === 0) return commands;
  const lines = jobs
    .filter((job) => !isSideJob(job))
    .flatMap(({ source, steps }) =>
      steps
        .filter(({ isConditional, isPrivileged }) => !isConditional && !isPrivileged)
        .flatMap(({ script, directory }) => readScript(script, directory))
        .filter(
          ({ directory, hasSettings, isConditional }) => directory === '' && !hasSettings && !isConditional,
        )
        .map(({ words }) => ({ source, words, text: words.join(' ') })),
    )
    .filter(({ text }) => text.length <= LONGEST && !OF_CI.test(text))
    .filter(({ text }) =>
      TOOLS.some(([line, marker]) => line.test(text) && tree.paths.some((path) => marker.test(path))),
    )
    .sort((a, b) => a.text.length - b.text.length);
  const found = open.flatMap(([purpose]): Command[] => {
    const line = lines.find(({ text }) => AIMS.find(([, sign]) => sign.test(text))?.[0] === purpose);
    const command = line?.words
      .map((word) => (/^[\w./:=,-]+$/.test(word) ? word : shellWord(word)))
      .join(' ');
    return line && command ? [{ purpose, command, directory: '', source: line.source }] : [];
  });
  return [...found, ...commands];
}
