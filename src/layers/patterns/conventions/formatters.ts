// The formatters that a project has set up, with the settings that new code has to follow.
import { ecosystemOf, ecosystemsFor } from '../../../ecosystems/registry.js';
import { inWords, type Layout } from '../../../ecosystems/shared/formatters.js';
import { fileIn, type Survey } from '../../../ecosystems/shared/survey.js';
import { append, groupBy, unique } from '../../../model/collections.js';
import type { Formatter } from '../../../model/dna.js';
import type { Family } from '../../../model/families.js';
import type { SourceFile } from '../../../model/source-file.js';
import { readEditorConfig } from './editorconfig.js';

const PACKAGES_CONSULTED = 3;

/** The tools of one family of languages, each from the root or else from one of its main packages. */
function toolsFor(family: Family, survey: Survey): (Omit<Formatter, 'settings'> & { layout: Layout })[] {
  const packages = survey.packages.filter((each) => each.families.includes(family));
  const folders = unique(['', ...packages.slice(0, PACKAGES_CONSULTED).map(({ directory }) => directory)]);
  const configured = unique(ecosystemsFor(family).flatMap(({ formatters = [] }) => formatters)).flatMap(
    ({ name, files, yieldsTo, read = () => ({}) }) => {
      for (const source of folders.flatMap((folder) =>
        files.flatMap((each) => fileIn(survey, folder, each) ?? []),
      )) {
        const layout = read(source, survey);
        if (layout) return [{ name, source, layout, yieldsTo }];
      }
      return [];
    },
  );
  const plugins = packages.flatMap((own) =>
    (own.plugins ?? []).flatMap((id) =>
      (ecosystemOf(own).formatterPlugin?.exec(id) ?? []).map((name) => ({
        name,
        source: own.path,
        layout: {},
      })),
    ),
  );
  return [
    ...configured.filter(({ yieldsTo }) => !configured.some(({ name }) => name === yieldsTo)),
    ...plugins,
  ];
}

/** .editorconfig is told only for what the formatters leave open. */
export async function findFormatters(
  survey: Survey,
  families: [Family, SourceFile[]][],
): Promise<Formatter[]> {
  const found: Formatter[] = [];
  const editorRules = new Map<string, { source: string; extension: string; settings: string[] }[]>();
  for (const [family, files] of families) {
    const tools = toolsFor(family, survey);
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
