// The commands that the project's CI runs and that its guides name.
import { decode } from '../../../host/decode.js';
import type { Guide } from '../../../model/dna.js';
import { LIMITS } from '../../../model/limits.js';
import { baseOf, dirOf } from '../../../model/paths.js';
import type { CiJob } from '../automation/ci/job.js';
import { scriptsInGuide } from '../automation/guide-scripts.js';
import { readScript, type ShellLine } from '../automation/shell.js';
import { withoutOwnBlock } from '../guides.js';
import { type Call, callsIn, type Scene } from './calls.js';

export interface Sighting {
  call: Call;
  source: string;
  /** `sideline` is CI too, but for some cases only or for a special build. */
  witness: 'guide' | 'ci' | 'sideline';
}

const SIDE_JOB =
  /nightly|beta|miri|msrv|minimal|wasm|sanit|[atm]san|cross|bench|fuzz|docs?\b|e2e|example|compat|legacy|windows|mingw/i;
const MOST_GUIDES = 6;
const NO_COMMANDS = /^(architecture|design|cod(e|ing)[-_]|style)/i;
/** The rest of a README is for those who use the project. */
const FOR_DEVELOPERS = /develop|contribut|\btest(s|ing)?\b|\bbuild(ing)?\b|hacking|\blint/i;
const READMES = ['README.md', 'readme.md', 'Readme.md', 'README.rst', 'README.adoc'];

export const isSideJob = ({ source, name }: Pick<CiJob, 'source' | 'name'>): boolean =>
  SIDE_JOB.test(`${baseOf(source)} ${name}`);

export function seenInCi(jobs: CiJob[], scene: Scene): Sighting[] {
  return jobs.flatMap(({ source, name, steps }) =>
    steps
      .filter(({ isPrivileged }) => !isPrivileged)
      .flatMap((step) =>
        readScript(step.script, step.directory).flatMap((line) => {
          const isSideline = step.isConditional || line.isConditional || isSideJob({ source, name });
          return callsIn(line, scene).map(
            (call): Sighting => ({ call, source, witness: isSideline ? 'sideline' : 'ci' }),
          );
        }),
      ),
  );
}

/** A block of code, or a span of it in a sentence. */
export interface GuideScript {
  source: string;
  lines: ShellLine[];
}

export function readGuides(guides: Guide[], scene: Scene): GuideScript[] {
  const { tree } = scene.survey;
  const read = (source: string, wanted?: RegExp) => {
    // A guide in .github/ or docs/ speaks of the folder above.
    const home = dirOf(source).replace(/(^|\/)(\.\w+|docs?|documentation)(\/.*)?$/i, '');
    // A link is no fault to report: it mostly leads to another guide.
    const file = scene.homes.has(home) ? tree.read(source, LIMITS.documentBytes) : undefined;
    if (file?.status !== 'read') return [];
    // Our own brief in a context file must not vouch for itself.
    const text = withoutOwnBlock(decode(file.bytes).text);
    return scriptsInGuide(text, /\.md[xc]?$/.test(source), wanted).map((script) => ({
      source,
      lines: readScript(script.replace(/^git clone .*\n+cd [\w.-]+\/?$/m, ''), home),
    }));
  };
  return [
    ...guides
      .filter(({ path }) => tree.has(path) && !NO_COMMANDS.test(baseOf(path)))
      .slice(0, MOST_GUIDES)
      .flatMap(({ path }) => read(path)),
    ...READMES.filter(tree.has).flatMap((path) => read(path, FOR_DEVELOPERS)),
  ];
}

export const seenInGuides = (scripts: GuideScript[], scene: Scene): Sighting[] =>
  scripts.flatMap(({ source, lines }) =>
    lines
      .flatMap((line) => callsIn(line, scene))
      .map((call): Sighting => ({ call, source, witness: 'guide' })),
  );
