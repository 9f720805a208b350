// After an edit: what the agent cannot see from the file itself, each piece once.
import type { Analysis } from '../analyze.js';
import { committedBytes } from '../host/git/committed.js';
import { LIMITS } from '../model/limits.js';
import { missedBy } from '../model/recipes/missed.js';
import { existenceAmong } from '../model/recipes/plan.js';
import type { SourceFile } from '../model/source-file.js';
import { answerImpact } from '../queries/impact.js';
import { factsOfBytes } from '../reading/single-file.js';
import { withAnalysis } from './analysis.js';
import { brokenImports, newCycles } from './breakage.js';
import type { HookCall, Message } from './call.js';
import { listed, type News } from './news.js';

/** A patch of more files is a sweeping change, whose first files say enough. */
const MOST_FILES = 8;
/** Of each kind, in one answer. */
const MOST_PIECES = 4;

function marksOn({ path, category, facts }: SourceFile, wasGenerated: boolean): News[] {
  const rules = (facts.notes ?? []).filter(({ kind }) => kind === 'rule');
  const isGenerated = wasGenerated || category === 'generated';
  return [
    ...(isGenerated
      ? [{ key: `generated ${path}`, text: `${path} is generated; its generator will overwrite this edit.` }]
      : []),
    ...rules.map(({ text, line }) => ({
      key: `rule ${path} ${text}`,
      text: `Rule at ${path}:${line}: ${text}`,
    })),
  ];
}

async function testsOf(analysis: Analysis, { path, category }: SourceFile): Promise<News[]> {
  const tests =
    category === 'test' ? [] : (await answerImpact(analysis, [path])).tests.map((test) => test.path);
  return tests.length > 0
    ? [{ key: `tests ${path}`, text: `Tests that reach ${path}: ${listed(tests)}` }]
    : [];
}

/** What usually comes with the session's changes to these files, and has not yet. */
function stillToDo({ dna, run }: Analysis, { changes }: HookCall, edited: string[], added: string[]): News[] {
  const earlier = (kind: string) =>
    changes.keys().flatMap((key) => (key.startsWith(kind) ? key.slice(kind.length) : []));
  const all = { added: [...added, ...earlier('added ')], edited: [...edited, ...earlier('edited ')] };
  const existed = existenceAmong(run.tree.paths.filter((path) => !all.added.includes(path)));
  const { steps, companions } = missedBy(dna, { ...all, existed });
  return [
    ...steps.map(({ action, path, cause, count, outOf }) => ({
      key: `step ${cause} ${path}`,
      path,
      text: `Usual with ${cause} and not done yet: ${action} ${path} (${count} of ${outOf}).`,
    })),
    ...companions.map(({ path, changesWith, count, outOf }) => ({
      key: `companion ${changesWith} ${path}`,
      path,
      text: `${path} changed in ${count} of the ${outOf} commits to ${changesWith}, and is not touched yet.`,
    })),
  ];
}

async function newsOf(analysis: Analysis, call: HookCall, paths: string[], before: (Buffer | undefined)[]) {
  const { tree, cache, repository } = analysis.run;
  const told = new Set(call.context.keys());
  const fresh = (news: News[]) => news.filter(({ key }) => !told.has(key)).slice(0, MOST_PIECES);
  const news: News[] = [];
  for (const [index, path] of paths.entries()) {
    const file = analysis.files.find((each) => each.path === path);
    const bytes = before[index];
    // Saving the cache a second time would cost more than this one parse.
    const old = bytes && (await factsOfBytes(path, bytes, { ...cache, save: () => {} }));
    news.push(...fresh(file ? marksOn(file, old?.generated === true) : []));
    news.push(...fresh(brokenImports(analysis, path, old)));
    if (file) news.push(...fresh(newCycles(analysis, file, old)));
    if (file && !told.has(`tests ${path}`)) news.push(...(await testsOf(analysis, file)));
  }
  const added = repository ? paths.filter((path, index) => !before[index] && tree.has(path)) : [];
  const open = fresh(
    stillToDo(
      analysis,
      call,
      paths.filter((path) => !added.includes(path)),
      added,
    ),
  );
  // A file may also have been changed from a shell, or before the session.
  const committed = await committedBytes(
    call.root,
    open.map(({ path = '' }) => path),
  );
  const isUntouched = ({ path = '' }: News, index: number) => {
    const [old, now] = [committed[index], tree.read(path, LIMITS.documentBytes)];
    const withoutReturns = (bytes: Buffer) => bytes.toString('latin1').replaceAll('\r', '');
    return now.status !== 'read' || (old !== undefined && withoutReturns(old) === withoutReturns(now.bytes));
  };
  return [...news, ...open.filter(isUntouched)];
}

export async function answerEdit(call: HookCall): Promise<Message | undefined> {
  const { root, edited, context, changes } = call;
  const paths = edited.slice(0, MOST_FILES);
  const committed = committedBytes(root, edited).then((before) => {
    for (const [index, path] of edited.entries())
      changes.add(`${before[index] ? 'edited' : 'added'} ${path}`);
    return before;
  });
  const outcome = await withAnalysis(root, {}, async (analysis) =>
    newsOf(analysis, call, paths, await committed),
  );
  await committed;
  const lines = (outcome?.result ?? [])
    .filter(({ key }) => context.add(key) !== 'known')
    .map(({ text }) => text);
  return lines.length > 0 ? { text: lines.join('\n') } : undefined;
}
