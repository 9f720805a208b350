// After an edit: what the agent cannot see from the lines that it changed, each piece once.
import { join } from 'node:path';
import type { Analysis } from '../analyze.js';
import { commandLine } from '../formats/answers/tests.js';
import { readRegularFile } from '../host/files.js';
import { committedBytes } from '../host/git/committed.js';
import { findRepository } from '../host/git/repository.js';
import type { FileFacts } from '../model/facts.js';
import { LIMITS } from '../model/limits.js';
import { baseOf } from '../model/paths.js';
import type { SourceFile } from '../model/source-file.js';
import { editedSymbols, subjectOfFiles } from '../queries/impact-subjects.js';
import { testsToRun } from '../queries/tests/index.js';
import { factsOfBytes } from '../reading/single-file.js';
import { withAnalysis } from './analysis.js';
import { brokenImports, newCycles } from './breakage.js';
import type { HookCall, Message } from './call.js';
import { type Change, changeKey, followUps } from './follow-ups.js';
import { listed, type News } from './news.js';

/** A patch of more files is a sweeping change, whose first files say enough. */
const MOST_FILES = 8;

interface Edited extends Change {
  /** As it is in HEAD. */
  committed?: Buffer;
}

function marksOn(path: string, facts: FileFacts | undefined, isGenerated: boolean): News[] {
  const generated = {
    key: `generated ${path}`,
    text: `${path} is generated; its generator will overwrite this edit.`,
  };
  const rules = (facts?.notes ?? [])
    .filter(({ kind }) => kind === 'rule')
    .map(({ text, line }) => ({ key: `rule ${path} ${text}`, text: `Rule at ${path}:${line}: ${text}` }));
  return isGenerated ? [generated, ...rules] : rules;
}

async function testsOf(analysis: Analysis, file: SourceFile, committed?: Buffer): Promise<News[]> {
  if (file.category === 'test') return [];
  const subject = subjectOfFiles(analysis, [file], () => editedSymbols(analysis, file, committed));
  const { tests, testCommand } = await testsToRun(analysis, [subject]);
  const first = tests.filter(({ isFirst }) => isFirst).map(({ path }) => path);
  if (first.length === 0) return [];
  // A command that names the files says it all.
  const isNamed = first.every((path) => testCommand?.command.includes(baseOf(path)));
  const parts = [!isNamed && listed(first), testCommand && `run \`${commandLine(testCommand)}\``];
  return [
    {
      key: `tests ${file.path}`,
      text: `Likeliest tests of ${file.path}: ${parts.filter(Boolean).join('; ')}`,
    },
  ];
}

async function newsOf(
  analysis: Analysis,
  { path, committed }: Edited,
  told: ReadonlySet<string>,
): Promise<News[]> {
  const { tree, cache } = analysis.run;
  // Saving the cache a second time would cost more than this one parse.
  const factsOf = (bytes: Buffer) => factsOfBytes(path, bytes, { ...cache, save: () => {} });
  const file = analysis.files.find((each) => each.path === path);
  // Generated code is often ignored, and so no part of the analysis.
  const ignored = file ? undefined : readRegularFile(join(tree.root, path), LIMITS.sourceBytes);
  const facts = ignored?.status === 'read' ? await factsOf(ignored.bytes) : file?.facts;
  const old = committed && (await factsOf(committed));
  const isGenerated =
    facts !== undefined && (file?.category === 'generated' || Boolean(facts.generated ?? old?.generated));
  return [
    ...marksOn(path, facts, isGenerated),
    ...brokenImports(analysis, path, old),
    ...(file ? newCycles(analysis, file, old) : []),
    ...(file && !told.has(`tests ${path}`) ? await testsOf(analysis, file, committed) : []),
  ];
}

async function recordEdits({ root, edited, changes }: HookCall): Promise<Edited[]> {
  const committed = await committedBytes(root, edited);
  const hasHistory = findRepository(root) !== undefined;
  return edited.map((path, index) => {
    const edit: Edited = {
      path,
      kind: hasHistory && !committed[index] ? 'added' : 'edited',
      committed: committed[index],
    };
    changes.add(changeKey(edit));
    return edit;
  });
}

export async function answerEdit(call: HookCall): Promise<Message | undefined> {
  const { root, context, changes } = call;
  const told = new Set(context.keys());
  // Git answers while the analysis runs.
  const recording = recordEdits(call);
  const outcome = await withAnalysis(root, {}, async (analysis) => {
    const edits = await recording;
    const news: News[] = [];
    for (const edit of edits.slice(0, MOST_FILES)) news.push(...(await newsOf(analysis, edit, told)));
    return [...news, ...(await followUps(analysis, changes, edits, told))];
  });
  await recording;
  const lines = (outcome?.result ?? [])
    .filter(({ key }) => context.add(key) !== 'known')
    .map(({ text }) => text);
  return lines.length > 0 ? { text: lines.join('\n') } : undefined;
}
