// The formatters that a project has set up, with the settings that new code has to follow.
import { ecosystemOf, ecosystemsFor } from '../../../ecosystems/registry.js';
import { type FormatTool, inWords, type Layout } from '../../../ecosystems/shared/formatters.js';
import { fileIn, type Survey } from '../../../ecosystems/shared/survey.js';
import { append, groupBy, lazy, unique } from '../../../model/collections.js';
import type { Formatter } from '../../../model/dna.js';
import type { Family } from '../../../model/families.js';
import type { SourceFile } from '../../../model/source-file.js';
import { readEditorConfig } from './editorconfig.js';
import { runLines } from './run-lines.js';

const PACKAGES_CONSULTED = 3;

interface Found extends Omit<Formatter, 'settings'> {
  layout: Layout;
}

async function configOf({ files, read }: FormatTool, folders: string[], survey: Survey) {
  for (const source of folders.flatMap((folder) =>
    files.flatMap((each) => fileIn(survey, folder, each) ?? []),
  )) {
    const layout = read ? await read(source, survey) : {};
    if (layout) return { source, layout };
  }
  return undefined;
}

/** The tools of one family of languages, each from the root or else from one of its main packages. */
async function toolsFor(family: Family, survey: Survey): Promise<Found[]> {
  const packages = survey.packages.filter((each) => each.families.includes(family));
  const consulted = packages.slice(0, PACKAGES_CONSULTED);
  const folders = unique(['', ...consulted.map(({ directory }) => directory)]);
  const scripts = lazy(() => runLines(consulted, survey));
  const candidates: (Found & { tool: FormatTool; isRun: boolean; isConfigured: boolean })[] = [];
  for (const tool of unique(ecosystemsFor(family).flatMap(({ formatters = [] }) => formatters))) {
    const { name, runs, formats } = tool;
    const config = await configOf(tool, folders, survey);
    const runner = runs && scripts().find(({ text }) => runs.test(text))?.source;
    const source = config?.source ?? runner;
    if (source && (runner || (formats?.(source, survey) ?? true)))
      candidates.push({
        name,
        source,
        layout: config?.layout ?? {},
        tool,
        isRun: runner !== undefined,
        isConfigured: config !== undefined,
      });
  }
  // A tool that is run with no config, beside one that has both, is there for other kinds of file.
  const standing = ({ isRun, isConfigured }: (typeof candidates)[number]) =>
    isRun ? 1 + Number(isConfigured) : 0;
  const rivals = candidates.filter(({ tool }) => tool.runs && !tool.complements);
  const best = Math.max(...rivals.map(standing));
  const used = candidates.filter((each) => !rivals.includes(each) || standing(each) === best);
  const plugins = packages.flatMap((own) =>
    (own.plugins ?? []).flatMap((id) =>
      (ecosystemOf(own).formatterPlugin?.exec(id) ?? []).map((name) => ({
        name,
        source: own.path,
        layout: {},
      })),
    ),
  );
  return [...plugins, ...used.filter(({ tool }) => !used.some(({ name }) => name === tool.yieldsTo))];
}

/** .editorconfig is told only for what the formatters leave open. */
export async function findFormatters(
  survey: Survey,
  families: [Family, SourceFile[]][],
): Promise<Formatter[]> {
  const found: Formatter[] = [];
  const editorRules = new Map<string, { source: string; extension: string; settings: string[] }[]>();
  for (const [family, files] of families) {
    const tools = await toolsFor(family, survey);
    found.push(...tools.map(({ name, source, layout }) => ({ name, source, settings: inWords(layout) })));
    const isFixed = ecosystemsFor(family).some(({ hasFixedLayout }) => hasFixedLayout);
    const editor = isFixed ? undefined : await readEditorConfig(files, survey);
    if (!editor) continue;
    const isOpen = (...parts: (keyof Layout)[]) =>
      tools.every(({ layout }) => parts.every((part) => layout[part] === undefined));
    const { tabs, indent, width } = editor.layout;
    const settings = inWords({
      ...(isOpen('tabs', 'indent') && { tabs, indent }),
      ...(isOpen('width') && { width }),
    });
    if (settings.length > 0) append(editorRules, settings.join(), { ...editor, settings });
  }
  for (const same of editorRules.values()) {
    const scope =
      same.length < families.length ? [`for ${same.map(({ extension }) => extension).join(' ')}`] : [];
    for (const { source, settings } of same)
      found.push({ name: 'editorconfig', source, settings: [...settings, ...scope] });
  }
  return [...groupBy(found, ({ name, settings }) => [name, ...settings].join()).values()].flatMap(
    ([first]) => first ?? [],
  );
}
