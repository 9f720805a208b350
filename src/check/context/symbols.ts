// Functions, types and constants that the project no longer holds, or not in the file that the line says.
import { languageOfPath } from '../../languages/registry.js';
import { groupBy, unique } from '../../model/collections.js';
import { joinPath } from '../../model/paths.js';
import type { CheckFinding } from '../finding.js';
import { declaredAt, declaredLately, fateOfSymbol, symbolsIn } from './declarations.js';
import { describeFate, findingAt, type Mention } from './mention.js';
import type { Project } from './project.js';
import { isExample, isPlaceholder, isToldGone, mayBeImagined, mayBeKnownGone } from './wording.js';
import { absentWords } from './words.js';

interface SymbolName {
  mention: Mention;
  name: string;
  /** The source file that the line says it is in. */
  home?: string;
}

/** `name`, `Type.name(a, b)`, `mod::name`, `Type#name`, `<Name />` and `path.py::name`. */
const SYMBOL =
  /^<?(?:([\w./-]+\.\w+)(?:::?|#))??(?:[A-Za-z_]\w*(?:\.|::|#|->))*([A-Za-z_]\w*)(\(.*\))?(?: ?\/?>)?$/;
/** A single word is as likely to be English, a flag or a value. */
const COMPOUND = /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]|[A-Z]{2}[a-z]{2}/;
const LONGEST_MENTION = 120;
/** One file, and not the first of several. */
const HOME_AFTER =
  /^(?: (?:function|method|class|helper|hook|type|component|constant))?(?: \((?=`[^`]+`\))| \(?(?:is |lives |is defined |defined )?in )`([^`\s]+)`(?!(?:,| ?\/|,? and|,? or) ?`[^`\s]+\.\w+`)/;
const HOME_BEFORE = /`([^`\s]+)` (?:exports|defines|declares) (?:the )?$/;

function symbolOf(mention: Mention, { places }: Project): SymbolName[] {
  const { form, text, before, after, file } = mention;
  const [, place, name = '', call] =
    (form === 'code' && text.length < LONGEST_MENTION && SYMBOL.exec(text)) || [];
  const written =
    place ?? (HOME_AFTER.exec(after) ?? HOME_BEFORE.exec(before))?.[1]?.replace(/:\d.*/, '') ?? '';
  const exact = [joinPath(file.folder, written), written].filter(places.has);
  const [home, other] = exact.length > 0 ? exact.slice(0, 1) : places.endingWith(written);
  const isSource = home !== undefined && !other && languageOfPath(home) !== undefined;
  const isName =
    COMPOUND.test(name) || (name.length > 3 && (call !== undefined || /^[A-Z][a-z]/.test(name) || isSource));
  if (!isName || places.endingWith(name).length > 0 || places.endingWith(text).length > 0) return [];
  return [{ mention, name, home: isSource ? home : undefined }];
}

/** For each that the project declared when its line was written, or else lately, the file that did. */
async function formerHomes(absent: SymbolName[], { history }: Project): Promise<Map<SymbolName, string>> {
  const homes = new Map<SymbolName, string>();
  if (!history) return homes;
  const note = (symbols: SymbolName[], declared: Map<string, string>) => {
    for (const symbol of symbols)
      if (declared.has(symbol.name)) homes.set(symbol, declared.get(symbol.name) ?? '');
  };
  const namesOf = (symbols: SymbolName[]) => unique(symbols.map(({ name }) => name));
  const written = await Promise.all(absent.map(({ mention }) => history.writtenAt(mention)));
  const commitOf = new Map(absent.map((symbol, at) => [symbol, written[at] ?? history.sha]));
  for (const [commit = '', symbols] of groupBy(absent, (symbol) => commitOf.get(symbol)))
    note(symbols, await declaredAt(history, commit, namesOf(symbols)));
  const rest = absent.filter(
    (symbol) => !homes.has(symbol) && COMPOUND.test(symbol.name) && !mayBeKnownGone(symbol.mention),
  );
  if (rest.length > 0) note(rest, await declaredLately(history, namesOf(rest)));
  return homes;
}

/** Without history, a name may well be a library's. It is the project's where the line gives its file. */
function isPlain({ mention, name, home }: SymbolName): boolean {
  return home !== undefined && !isPlaceholder(name) && !mayBeImagined(mention);
}

/** The name is still in the project, and has left the file that the line gives. */
async function movedAway(symbol: SymbolName, { run }: Project): Promise<CheckFinding[]> {
  const { mention, name, home } = symbol;
  const holds = (path: string) => run.documents.text(path)?.includes(name);
  if (!home || !COMPOUND.test(name) || holds(home) !== false || mayBeImagined(mention)) return [];
  // A file that passes on all of another's names offers them too.
  if (/^export \* |import \*$|^pub use .*\*;/m.test(run.documents.text(home) ?? '')) return [];
  const declarers: string[] = [];
  for (const path of run.tree.paths.filter(
    (each) => languageOfPath(each) === languageOfPath(home) && holds(each),
  ))
    if ((await symbolsIn(run.tree, path)).some((each) => each.name === name)) declarers.push(path);
  const [movedTo, other] = declarers;
  if (!movedTo || other) return [];
  return [
    findingAt(mention, 'missing-symbol', name, `${name} is not in ${home}; it is in ${movedTo}`, { movedTo }),
  ];
}

export async function missingSymbols(mentions: Mention[], project: Project): Promise<CheckFinding[]> {
  const { run, history } = project;
  const symbols = mentions
    .flatMap((mention) => symbolOf(mention, project))
    .filter(({ mention }) => !isToldGone(mention) && !isExample(mention));
  const absent = await absentWords(
    run,
    symbols.map(({ name }) => name),
  );
  const homes = await formerHomes(
    symbols.filter(({ name }) => absent.has(name)),
    project,
  );
  const findings: CheckFinding[] = [];
  for (const symbol of symbols) {
    const { mention, name } = symbol;
    const former = homes.get(symbol);
    if (!absent.has(name)) findings.push(...(await movedAway(symbol, project)));
    else if (history && former) {
      const fate = await fateOfSymbol(history, run.tree, name, former);
      const message = `${name} is no longer in ${former}${describeFate(fate, 'renamed')}`;
      findings.push(findingAt(mention, 'missing-symbol', name, message, fate));
    } else if (isPlain(symbol))
      findings.push(findingAt(mention, 'missing-symbol', name, `${name} is nowhere in the code`));
  }
  return findings;
}
