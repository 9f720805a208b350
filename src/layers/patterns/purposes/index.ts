// What each folder and file is for, in the repository's own words.

import type { Survey } from '../../../ecosystems/shared/survey.js';
import { append, compareText, groupBy, sum, unique } from '../../../model/collections.js';
import type { Guide, Purpose } from '../../../model/dna.js';
import type { SymbolFact } from '../../../model/facts.js';
import { dirOf, stemOf, withAncestors } from '../../../model/paths.js';
import { isMaintained, type SourceFile } from '../../../model/source-file.js';
import { isSpelledAlike } from '../../../model/words.js';
import { ownWordsOf } from '../guides.js';
import { readLayout } from './layout.js';
import { phraseOf } from './phrase.js';

/** Files whose opening comment is about their folder. */
const SPEAKS_FOR_FOLDER = /^(__init__|mod|lib|index|doc|package-info)$/;
/** In these languages a module's own file stands beside the folder of its parts. */
const TOP_BESIDE_FOLDER = /\.(rs|lua|zig)$/;
const PACKAGE_COMMENT = /^(Package|Command) \w/;
const ABOUT_ONE_CLASS = /\bclass\b/i;
/** Words that its path does not have. A file's names stand ready to take the place of a weak phrase. */
const LEAST_NEW_WORDS = { folder: 1, file: 2 };
/** A text that more paths than this share is a template's or a header's. */
const MOST_SHARING = 2;
const MOST_GUIDES = 6;
const README = /(^|\/)readme(\.(mdx?|markdown|txt))?$/i;

/** What someone wrote about a path, and in which file. */
type Claim = [path: string, text: string | undefined, source: string];

/** The type that a file is named after, where most of the file is that type. */
function namesakeOf({ path, facts: { symbols } }: SourceFile): SymbolFact | undefined {
  const stem = stemOf(path);
  const found = symbols.find(
    ({ doc, name, kind, parent }) => doc && !parent && kind !== 'variable' && isSpelledAlike(name, stem),
  );
  const lines = (own: SymbolFact[]) => sum(own, ({ loc }) => loc.end - loc.start + 1);
  const parts = symbols.filter((symbol) => symbol === found || symbol.parent === found?.name);
  return found && lines(parts) * 2 >= lines(symbols) ? found : undefined;
}

/** A comment that starts in lower case, and not with the file's own name, is a remark on the line below it. */
const isAside = (doc: string, path: string): boolean =>
  /^[a-z]/.test(doc) && !path.toLowerCase().includes(doc.split(/\W/, 1).join().toLowerCase());

function fromComments(files: readonly SourceFile[], isFolder: (path: string) => boolean): Claim[] {
  return files.flatMap((file): Claim[] => {
    const { path, facts } = file;
    const doc = isAside(facts.doc ?? '', path) ? '' : (facts.doc ?? '');
    if (PACKAGE_COMMENT.test(doc) || (SPEAKS_FOR_FOLDER.test(stemOf(path)) && !ABOUT_ONE_CLASS.test(doc)))
      return ['test', 'generated', 'vendored'].includes(file.category) ? [] : [[dirOf(path), doc, path]];
    if (!isMaintained(file)) return [];
    // Where `store.rs` stands beside `store/`, it is the top of that module.
    const twin = path.slice(0, path.lastIndexOf('.'));
    const isTop = TOP_BESIDE_FOLDER.test(path) && isFolder(twin) && !/^This file/.test(doc);
    const ofNamesake = namesakeOf(file)?.doc ?? '';
    return [
      [isTop ? twin : path, doc, path],
      [path, isAside(ofNamesake, path) ? '' : ofNamesake, path],
    ];
  });
}

/** The first paragraph of prose, unless a section about something else comes before it. */
function introductionOf(page: string): string | undefined {
  const [top = ''] = page
    .replace(/^#.*/, '')
    .split(/^#+ (?!about|overview|intro|description|purpose)|^```/im, 1);
  const first = top
    .replace(/^#.*/gm, '')
    .split(/\n\s*\n/)
    .find((paragraph) => /^\s*[\p{L}`]/u.test(paragraph) && !/\n[=-]{3}/.test(paragraph));
  // What follows a lead-in goes on from its list, and does not stand alone.
  return first && /^[^.]*:\s*$/.test(first) ? undefined : first;
}

function fromPages(survey: Survey, guides: Guide[], isFolder: (path: string) => boolean): Claim[] {
  const readmes = survey.tree.paths.filter((path) => README.test(path));
  const tours = [...readmes.filter((path) => dirOf(path) === ''), ...guides.map(({ path }) => path)]
    .filter((path) => /\.mdx?$/i.test(path))
    .slice(0, MOST_GUIDES);
  return [
    ...tours.flatMap((page) =>
      readLayout(ownWordsOf(page, survey), isFolder(dirOf(page)) ? dirOf(page) : '', isFolder).map(
        ({ folder, text }): Claim => [folder, text, page],
      ),
    ),
    ...readmes
      .filter((page) => isFolder(dirOf(page)))
      .map((page): Claim => [dirOf(page), introductionOf(ownWordsOf(page, survey)), page]),
  ];
}

/** In path order. `about` is what the project says of itself, which tells nothing of one folder. */
export function findPurposes(survey: Survey, guides: Guide[], about: string | undefined): Purpose[] {
  const homes = new Set(survey.files.filter(isMaintained).map(({ path }) => dirOf(path)));
  const folders = withAncestors(homes);
  const isFolder = (path: string) => path !== '' && folders.has(path);
  const claims: Claim[] = [
    // A manifest with no code of its kind is some template.
    ...survey.packages.map(({ directory, description, name, path }): Claim => {
      return [directory, name && description?.endsWith(name) ? undefined : description, path];
    }),
    ...fromComments(survey.files, isFolder),
    ...fromPages(survey, guides, isFolder),
  ];
  const general = phraseOf(about, '', 0);
  const project = survey.packages[0]?.name ?? '';
  const candidates = new Map<string, Purpose[]>();
  for (const [path, written, source] of claims) {
    const text =
      (isFolder(path) || path === source) &&
      phraseOf(written, project + path, LEAST_NEW_WORDS[path === source ? 'file' : 'folder']);
    if (text && text !== general) append(candidates, path, { path, text, source });
  }
  const sharing = groupBy([...candidates.values()].flat(), ({ text }) => text);
  const isOwn = ({ text }: Purpose) => {
    const paths = unique(sharing.get(text)?.map(({ path }) => path) ?? []);
    // Packages that share a description have inherited it.
    return paths.length <= MOST_SHARING && paths.filter(isFolder).length <= 1;
  };
  return [...candidates.values()]
    .flatMap((own) => own.find(isOwn) ?? [])
    .sort((a, b) => compareText(a.path, b.path));
}
