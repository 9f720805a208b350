// The files that must not be edited by hand, each with the command that its header names.
import { ecosystemOf } from '../../../ecosystems/registry.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { decode } from '../../../host/decode.js';
import { compareText } from '../../../model/collections.js';
import type { GeneratedFiles } from '../../../model/dna.js';
import { ancestorsOf, baseOf, joinPath } from '../../../model/paths.js';
import { readScript } from '../automation/shell.js';
import { callsIn } from './calls.js';
import type { Evidence } from './candidates.js';
import { patternsFor } from './generated-patterns.js';
import { filesInTasks, type Mention } from './mentions.js';
import { commandFor } from './tool-lines.js';

const MOST_PATTERNS = 12;
const HEADER_BYTES = 1500;
/** Further down, a page may say it of a section or of another file. */
const SIGNED_LINES = 5;
const SAYS_GENERATED = /generated|do not (?:edit|modify)|will be (?:lost|overwritten)|made by GNU Bison/i;
const FORBIDS_EDITS = /(?:do not|don't|never|should not be) (?:manually )?(?:edit|modif)/i;
/** A generator starts these off, and people finish them. */
const SCAFFOLDED = /(^|\/)(migrations?|migrate)\//i;
/** Nobody needs to be told of these. */
const PLAINLY_GENERATED =
  /^bin\/|(?:^|\/)(?:dist|testdata)\/|(?:[.-]lock(?:\.\w+)?|\.lockb|\.sum|[.-]min\.\w+|\.map|\.snap|\.golden|\.svg|\.png)$/;
const QUOTED = /`([^`\n]+)`|"([^"\n]+)"|'([^'\n]+)'|\b(?:run|running|by|with|using|via):? +([^\n,;]+)/gi;
const GENERATOR = /generated (?:\w+ )?(?:by|with|using) [`"']?([\w./@-]+)/i;
const MARKED = /^([^#\s]\S*)[ \t].*(?<![-!])linguist-generated(?!=false)/gm;
/** More stars than this make a pattern slow to match. */
const MOST_STARS = 4;

function headerOf(path: string, { tree }: Survey): string {
  const result = tree.read(path, HEADER_BYTES);
  return result.status === 'read'
    ? decode(result.bytes).text
    : result.status === 'too-large'
      ? result.head.toString()
      : '';
}

/** The first command in a header that the repository supports, be it in the file's package or further up. */
function commandIn(
  header: string,
  path: string,
  evidence: Evidence,
): Pick<GeneratedFiles, 'command' | 'directory'> | undefined {
  const folders = ancestorsOf(path).filter((folder) => evidence.homes.has(folder));
  for (const match of header.matchAll(QUOTED)) {
    const text = (match.slice(1).find(Boolean) ?? '').replace(
      /[`"']|\.( .*)?$| (?:to|in|from|and|instead)\b.*/g,
      '',
    );
    for (const directory of folders) {
      const [call] = readScript(text, directory).flatMap((line) => callsIn(line, evidence));
      if (!call?.isPlain) continue;
      // A bare path names the generator, and does not tell how it is started.
      const command =
        call.kind === 'tool' ? commandFor(call, evidence) : call.command.includes(' ') && call.command;
      if (command) return { command, directory: call.directory };
    }
  }
  return undefined;
}

/** A file of the repository, or the name of a tool, but no word of a sentence. */
function generatorIn(header: string, { tree }: Survey): string | undefined {
  const written = GENERATOR.exec(header)?.[1]?.replace(/\.$/, '') ?? '';
  const name = tree.has(joinPath(written)) ? joinPath(written) : baseOf(written);
  // A capital starts a name of several words.
  return /^[A-Z][A-Za-z]*$/.test(name) ||
    /^(?:an?|the|this|running|run|make|go|npm|yarn|pnpm|script|tool|https?|.{0,2}|.{61,})$/i.test(name)
    ? undefined
    : name;
}

/** Of several tasks, none is known to be the one. */
function soleTask(mentions: Mention[] = []): Pick<GeneratedFiles, 'command' | 'directory'> | undefined {
  const call = mentions[0]?.call;
  return call && mentions.every((each) => each.call.command === call.command)
    ? { command: call.command, directory: call.directory }
    : undefined;
}

/** Files that are not source have no facts, so only those that a task names are opened. */
function namedByTasks(mentions: Map<string, Mention[]>, evidence: Evidence): GeneratedFiles[] {
  const { survey } = evidence;
  return [...mentions]
    .filter(([path]) => !survey.fileAt.has(path) && !PLAINLY_GENERATED.test(path))
    .slice(0, MOST_PATTERNS * 2)
    .flatMap(([path, own]) => {
      const header = headerOf(path, survey).split('\n', SIGNED_LINES).join('\n');
      if (!FORBIDS_EDITS.test(header) || !/generated/i.test(header)) return [];
      const maker = commandIn(header, path, evidence) ?? soleTask(own.filter(({ isWritten }) => isWritten));
      return [{ pattern: path, files: 1, source: path, ...maker }];
    });
}

function signed(mentions: Map<string, Mention[]>, evidence: Evidence): GeneratedFiles[] {
  const { survey } = evidence;
  const all = survey.files.filter(({ category, facts }) => category === 'generated' || facts.generated);
  const shown = all.filter(({ category, path }) => category === 'generated' && !PLAINLY_GENERATED.test(path));
  const groups = patternsFor(
    shown.map(({ path }) => path),
    new Set(all.map(({ path }) => path)),
    survey.tree,
  );
  return [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_PATTERNS * 2)
    .flatMap(([pattern, paths]) => {
      const [source = ''] = paths;
      const header = headerOf(source, survey);
      if (!(SCAFFOLDED.test(source) ? FORBIDS_EDITS : SAYS_GENERATED).test(header)) return [];
      const generator = generatorIn(header, survey);
      return [
        {
          pattern,
          files: paths.length,
          source,
          ...(generator && { generator }),
          ...(commandIn(header, source, evidence) ?? soleTask(mentions.get(generator ?? ''))),
        },
      ];
    });
}

/** What `.gitattributes` marks, which may be files of any kind. */
async function marked({ tree, documents }: Survey, known: GeneratedFiles[]): Promise<GeneratedFiles[]> {
  const source = '.gitattributes';
  const patterns = Array.from((documents.text(source) ?? '').matchAll(MARKED), ([, pattern = '']) => pattern)
    .filter((pattern) => !PLAINLY_GENERATED.test(pattern) && pattern.split('*').length <= MOST_STARS + 1)
    .slice(0, MOST_PATTERNS * 2);
  if (patterns.length === 0) return [];
  const { default: picomatch } = await import('picomatch');
  return patterns.flatMap((written) => {
    const glob = written.includes('/') ? written.replace(/^\//, '') : `**/${written}`;
    const end = /[\w./-]*$/.exec(glob.slice(-20))?.[0].replace(/^\//, '') ?? '';
    const isMatch = picomatch(glob || '.', { dot: true, noextglob: true, nobrace: true, nonegate: true });
    const paths = tree.paths.filter((path) => path.endsWith(end) && isMatch(path));
    const [first] = paths;
    if (!first || known.some((each) => paths.includes(each.source))) return [];
    return [
      {
        pattern: paths.length === 1 ? first : glob.replace(/\/\*\*(\/\*)?$/, '/'),
        files: paths.length,
        source,
      },
    ];
  });
}

/** Those that an ecosystem knows of come first, then the largest. */
export async function findGeneratedFiles(evidence: Evidence): Promise<GeneratedFiles[]> {
  const dumps = evidence.benches.flatMap((bench) => ecosystemOf(bench.own).generation?.(bench).files ?? []);
  const mentions = filesInTasks(evidence);
  const own = [...signed(mentions, evidence), ...namedByTasks(mentions, evidence)].filter(
    ({ source }) => !dumps.some((dump) => dump.source === source),
  );
  const rest = [...own, ...(await marked(evidence.survey, [...dumps, ...own]))];
  return [...dumps, ...rest.sort((a, b) => b.files - a.files || compareText(a.pattern, b.pattern))].slice(
    0,
    MOST_PATTERNS,
  );
}
