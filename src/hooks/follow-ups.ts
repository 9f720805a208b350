// What usually comes with the changes of a session, and has not yet.
import type { Analysis } from '../analyze.js';
import { committedBytes } from '../host/git/committed.js';
import type { Journal } from '../host/journal.js';
import { groupBy } from '../model/collections.js';
import { LIMITS } from '../model/limits.js';
import { type MissedCompanion, type MissedStep, missedBy } from '../model/recipes/missed.js';
import { existenceAmong } from '../model/recipes/plan.js';
import { evidenceOf, foldPaths, verbOf } from '../model/recipes/wording.js';
import { listed, type News } from './news.js';

export interface Change {
  kind: 'added' | 'edited';
  path: string;
}

const MOST_STEPS = 8;

export const changeKey = ({ kind, path }: Change): string => `${kind} ${path}`;

function stepsLine(cause: string, steps: MissedStep[]): string {
  const parts = foldPaths(steps.map(({ path }) => path)).flatMap(({ pattern, paths }) => {
    const step = steps.find(({ path }) => path === paths[0]);
    return step ? `${verbOf(step)} ${pattern} (${evidenceOf(step.count, step.outOf, step.basis)})` : [];
  });
  return `Usual with ${cause}, and not done yet: ${listed(parts, MOST_STEPS)}`;
}

function companionsLine(changed: string, companions: MissedCompanion[]): string {
  const parts = companions.map(({ path, count, outOf }) => `${path} (${evidenceOf(count, outOf)})`);
  return `Changes with ${changed}, and not touched yet: ${listed(parts)}`;
}

/** The journal misses a file that was changed from a shell, or before the session. */
async function changedUnseen({ run: { tree } }: Analysis, paths: string[]): Promise<Set<string>> {
  const present = paths.filter((path) => tree.has(path));
  const committed = await committedBytes(tree.root, present);
  const withoutReturns = (bytes?: Buffer) => bytes?.toString('latin1').replaceAll('\r', '');
  return new Set(
    present.filter((path, index) => {
      const [old, now] = [committed[index], tree.read(path, LIMITS.documentBytes)];
      return old && now.status === 'read' && withoutReturns(old) !== withoutReturns(now.bytes);
    }),
  );
}

/** `latest` are in the journal too, unless it cannot be written. */
export async function followUps(
  analysis: Analysis,
  journal: Journal,
  latest: Change[],
  told: ReadonlySet<string>,
): Promise<News[]> {
  const keys = [...journal.keys(), ...latest.map(changeKey)];
  const pathsOf = (kind: Change['kind']) =>
    keys.flatMap((key) => (key.startsWith(`${kind} `) ? key.slice(kind.length + 1) : []));
  const [added, edited] = [pathsOf('added'), pathsOf('edited')];
  const existed = existenceAmong(analysis.run.tree.paths.filter((path) => !added.includes(path)));
  const missed = missedBy(analysis.dna, { added, edited, existed });
  // A cause may be a folder. What earlier edits called for was said then.
  const isNews = (kind: string, cause: string) =>
    !told.has(`${kind} ${cause}`) && latest.some(({ path }) => path.startsWith(cause));
  const steps = missed.steps.filter(({ cause }) => isNews('steps', cause));
  const companions = missed.companions.filter(({ changesWith }) => isNews('companions', changesWith));

  const done = await changedUnseen(
    analysis,
    [...steps, ...companions].map(({ path }) => path),
  );
  const isOpen = ({ path }: { path: string }) => !done.has(path);
  return [
    ...Array.from(
      groupBy(steps.filter(isOpen), ({ cause }) => cause),
      ([cause, own]) => ({
        key: `steps ${cause}`,
        text: stepsLine(cause, own),
      }),
    ),
    ...Array.from(
      groupBy(companions.filter(isOpen), ({ changesWith }) => changesWith),
      ([changed, own]) => ({
        key: `companions ${changed}`,
        text: companionsLine(changed, own),
      }),
    ),
  ];
}
