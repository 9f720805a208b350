// Finds what has gone stale in the files that people wrote for agents.
import { selection } from '../../config/selection.js';
import type { RunContext } from '../../run/context.js';
import type { Baseline } from '../baseline.js';
import type { CheckFinding, Findings } from '../finding.js';
import { type ContextFile, findContextFiles, openContextFile } from './files.js';
import { openHistory } from './history.js';
import { brokenImport, importedPath, isImport } from './imports.js';
import { overLimits } from './limits.js';
import { readMentions } from './markdown.js';
import type { Mention } from './mention.js';
import { missingPaths } from './paths.js';
import { openPlaces } from './places.js';
import { missingScripts } from './scripts.js';
import { missingSymbols } from './symbols.js';
import { isInDiary } from './wording.js';

/** Adds to `files` the Markdown that they import, which the agent reads as a part of them. */
function readAll(run: RunContext, files: ContextFile[]): Mention[] {
  const mentions: Mention[][] = [];
  for (const file of files) {
    const own = readMentions(file);
    mentions.push(own);
    for (const path of own.filter(isImport).map(importedPath)) {
      const opened = path?.endsWith('.md') && run.tree.has(path) && openContextFile(run, path);
      if (opened && !files.some((each) => each.path === opened.path))
        files.push({ ...opened, folder: file.folder, imports: true, limits: [] });
    }
  }
  return mentions.flat();
}

async function findStale(run: RunContext): Promise<{ files: string[]; findings: CheckFinding[] }> {
  const files = findContextFiles(run, await selection({ ...run.settings, include: [] }));
  if (files.length === 0) return { files: [], findings: [] };
  const mentions = readAll(run, files);
  const places = openPlaces(run);
  const project = { run, places, history: await openHistory(run, places) };
  const others = mentions.filter((mention) => !isImport(mention) && !isInDiary(mention));
  const findings = [
    overLimits(files),
    ...(await Promise.all(mentions.filter(isImport).map((mention) => brokenImport(mention, project)))),
    await missingPaths(others, project),
    await missingScripts(others, project),
    await missingSymbols(others, project),
  ].flat();
  const once = new Map(findings.map((each) => [[each.path, each.line, each.subject].join('\0'), each]));
  return { files: files.map(({ path }) => path).sort(), findings: [...once.values()] };
}

export async function checkContext(
  run: RunContext,
  baseline?: Baseline,
): Promise<Findings & { files: string[] }> {
  const { files, findings } = await findStale(run);
  if (!baseline || findings.length === 0) return { files, findings, known: 0 };
  const keyOf = ({ kind, subject }: CheckFinding, path: string) => [kind, path, subject].join('\0');
  const before = (await findStale(baseline.run)).findings;
  const known = new Set(before.map((each) => keyOf(each, baseline.renamed(each.path))));
  const fresh = findings.filter((each) => !known.has(keyOf(each, each.path)));
  return { files, findings: fresh, known: findings.length - fresh.length };
}
