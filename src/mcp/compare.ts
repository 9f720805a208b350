// The work of the diff tool, which takes texts as well as the names that the command takes.
import { computeDnaDiff } from '../diff/index.js';
import { compareSections } from '../diff/markdown-sections.js';
import { formatDnaDiff } from '../formats/diff-report/index.js';
import { formatSectionChanges } from '../formats/diff-report/markdown-sections.js';
import { formatMarkdown } from '../formats/markdown/index.js';
import { parseSnapshot } from '../formats/snapshot/read.js';
import { loadSides, type Source, sourceNamed, sourcesInRange } from '../formats/snapshot/sources.js';
import { DnaError } from '../model/errors.js';
import { confine, type ServedProject } from './served-project.js';

const isMarkdown = (text: string): boolean => /^\ufeff?##? /m.test(text) && !/^schemaVersion:/m.test(text);

/** A path or a revision has one line, and JSON on one line starts with a brace. */
const isName = (text: string): boolean => /^[^\n{][^\n]*$/.test(text.trim());

export async function compare(project: ServedProject, before: string, after?: string): Promise<string> {
  const analyse = async (...call: Parameters<ServedProject['analyse']>) =>
    (await project.analyse(...call)).dna;
  if (after !== undefined && isMarkdown(before) !== isMarkdown(after)) {
    throw new DnaError(
      'Markdown can only be compared with Markdown. Give two Markdown texts, or two snapshots.',
    );
  }
  if (isMarkdown(before)) {
    return formatSectionChanges(
      compareSections(before, after ?? formatMarkdown(await analyse(project.root))),
    );
  }
  const sourceOf = async (text: string, argument: string): Promise<Source> =>
    isName(text)
      ? sourceNamed(text.trim(), confine(project, text.trim()), project.root)
      : { snapshot: parseSnapshot(text, `\`${argument}\``) };
  const name = before.trim();
  const range =
    isName(before) &&
    after === undefined &&
    (await sourcesInRange(name, confine(project, name), project.root));
  const [old, now] = range || [
    await sourceOf(before, 'before'),
    after === undefined ? { root: project.root } : await sourceOf(after, 'after'),
  ];
  return formatDnaDiff(computeDnaDiff(...(await loadSides(old, now, analyse))));
}
