import { selection } from '../../config/selection.js';
import type { Settings } from '../../config/settings.js';
import type { Language, Layout } from '../../languages/language.js';
import { LANGUAGES, readerOfPath } from '../../languages/registry.js';
import { DnaError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { extensionOf } from '../../model/paths.js';
import { formatNumber } from '../../model/text.js';

/** Enough for a shebang, or for the tag that opens PHP. */
const HEAD_BYTES = 256;

/** The files that a language reads though their extension is not its own. */
async function adopted(source: Layout, { alsoReads }: Language, isOpen: (path: string) => boolean) {
  const paths = alsoReads?.find(source).filter(isOpen) ?? [];
  const start = alsoReads?.ifStarts;
  if (!start || paths.length === 0) return paths;
  await source.tree.preload?.(paths);
  return paths.filter((path) => {
    const result = source.tree.read(path, HEAD_BYTES);
    const head = result.status === 'read' ? result.bytes : result.status === 'too-large' ? result.head : '';
    return start.test(head.toString());
  });
}

/** The source files to analyse, in path order, each with the language that reads it. */
export async function discoverSources(
  source: Layout,
  settings: Settings,
  among = source.tree.paths,
): Promise<Map<string, Language>> {
  const { tree } = source;
  const isSelected = await selection(settings);
  const wanted = new Set(LANGUAGES.filter(({ id }) => settings.languages?.includes(id) ?? true));
  const shared = new Set([...wanted].flatMap(({ sharedExtensions = [] }) => sharedExtensions));
  // The longest first, so that `.html.tmpl` wins over `.tmpl`.
  const mapped = Object.entries(settings.extensions).sort(([a], [b]) => b.length - a.length);
  const languageOf = (path: string) => {
    const id = mapped.find(([extension]) => path.toLowerCase().endsWith(extension))?.[1];
    return id ? LANGUAGES.find((each) => each.id === id) : readerOfPath(path);
  };
  const others = new Map<string, Language>();
  const isOpen = (path: string) => !others.has(path) && !languageOf(path) && isSelected(path);
  for (const language of among.some(isOpen) ? wanted : [])
    for (const path of await adopted(source, language, isOpen)) others.set(path, language);

  const sources = new Map<string, Language>();
  for (const path of among) {
    const language = languageOf(path) ?? others.get(path);
    if (language && (wanted.has(language) || shared.has(extensionOf(path).toLowerCase())) && isSelected(path))
      sources.set(path, language);
  }
  if (sources.size <= LIMITS.sourceFiles) return sources;
  throw new DnaError(
    `${tree.root} has ${formatNumber(sources.size)} source files, over the limit of ${formatNumber(LIMITS.sourceFiles)}. ` +
      'Narrow it with --scope, or with `ignore` in .codedna.yaml.',
  );
}
