import { isOn, type Layout, layoutAt } from '../../../ecosystems/shared/formatters.js';
import { type Ini, parseIni } from '../../../ecosystems/shared/ini.js';
import type { Survey } from '../../../ecosystems/shared/survey.js';
import { increment, mostFirst } from '../../../model/collections.js';
import { ancestorsOf, dirOf, extensionOf, joinPath, relativeTo } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';

/** The limit that the format itself sets for a section's name. */
const LONGEST_GLOB = 1024;

/** The .editorconfig files above `path`, nearest first, up to the one that calls itself the root. */
function configsAbove(path: string, { tree, documents }: Survey): [source: string, ini: Ini][] {
  const configs = ancestorsOf(path)
    .map((folder) => joinPath(folder, '.editorconfig'))
    .filter(tree.has)
    .map((source): [string, Ini] => [source, parseIni(documents.text(source), { multiline: false })]);
  const root = configs.findIndex(([, ini]) => isOn(ini.get('')?.get('root')));
  return root < 0 ? configs : configs.slice(0, root + 1);
}

/** What .editorconfig files ask of the kind among `files` that has most lines. */
export async function readEditorConfig(
  files: SourceFile[],
  survey: Survey,
): Promise<{ source: string; extension: string; layout: Layout } | undefined> {
  const extensions = new Map<string, number>();
  for (const { path, facts } of files) increment(extensions, extensionOf(path), facts.loc);
  const extension = mostFirst(extensions)[0]?.[0] ?? '';
  const sample = files.find(({ path }) => extensionOf(path) === extension)?.path ?? '';
  const configs = configsAbove(sample, survey);
  const source = configs[0]?.[0];
  if (!source) return undefined;
  const { default: picomatch } = await import('picomatch');
  // A section without a slash applies at any depth.
  const applies = (glob: string, config: string) =>
    picomatch.isMatch(
      relativeTo(sample, dirOf(config)),
      glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`,
      { dot: true },
    );
  const rules = configs
    .toReversed()
    .flatMap(([config, ini]) =>
      [...ini].filter(([glob]) => /[^/]/.test(glob) && glob.length <= LONGEST_GLOB && applies(glob, config)),
    )
    .flatMap(([, section]) => Array.from(section, ([key, value]) => [key.toLowerCase(), value]));
  const layout = layoutAt(Object.fromEntries(rules), {
    tabs: 'indent_style',
    indent: 'indent_size',
    width: 'max_line_length',
  });
  return { source, extension, layout };
}
