import { type Layout, layoutAt } from '../../../ecosystems/shared/formatters.js';
import { parseIni } from '../../../ecosystems/shared/ini.js';
import { fileAbove, type Survey } from '../../../ecosystems/shared/survey.js';
import { increment, mostFirst } from '../../../model/collections.js';
import { dirOf, extensionOf, relativeTo } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';

/** The limit that the format itself sets for a section's name. */
const LONGEST_GLOB = 1024;

/** What the nearest .editorconfig asks of the commonest kind among `files`. */
export async function readEditorConfig(
  files: SourceFile[],
  survey: Survey,
): Promise<{ source: string; extension: string; layout: Layout } | undefined> {
  const extensions = new Map<string, number>();
  for (const { path } of files) increment(extensions, extensionOf(path));
  const extension = mostFirst(extensions)[0]?.[0] ?? '';
  const sample = files.find(({ path }) => extensionOf(path) === extension)?.path ?? '';
  const source = fileAbove(survey, dirOf(sample), '.editorconfig');
  if (!source) return undefined;
  const { default: picomatch } = await import('picomatch');
  // A section without a slash applies at any depth.
  const applies = (glob: string) =>
    picomatch.isMatch(
      relativeTo(sample, dirOf(source)),
      glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`,
      { dot: true },
    );
  const rules = [...parseIni(survey.documents.text(source), { multiline: false })]
    .filter(([glob]) => /[^/]/.test(glob) && glob.length <= LONGEST_GLOB && applies(glob))
    .flatMap(([, section]) => Array.from(section, ([key, value]) => [key.toLowerCase(), value]));
  const layout = layoutAt(Object.fromEntries(rules), {
    tabs: 'indent_style',
    indent: 'indent_size',
    width: 'max_line_length',
  });
  return { source, extension, layout };
}
