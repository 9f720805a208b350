import { sum } from '../../model/collections.js';
import type { RecipePlan } from '../../model/recipes/plan.js';
import { abbreviate, evidenceOf, verbOf } from '../../model/recipes/wording.js';
import { counted, formatNumber } from '../../model/text.js';
import type { Caller, ImpactAnswer, ImpactFile, Importer, Partner } from '../../queries/answers.js';
import { missLine, testLines } from './tests.js';
import { deal, declarationLine, section, type View } from './view.js';

const LISTS = ['files', 'notes', 'importers', 'tests', 'coChanges', 'transitiveImporters'] as const;
const MOST_NAMES = 4;
/** Further on, the text would list files that take nothing from the subject, and are many steps away. */
const MOST_TRANSITIVE = 5;

function fileLines({ path, owner, commits, risk }: ImpactFile): string[] {
  const facts = [
    risk && `risk ${risk.score}/100`,
    commits && counted(commits, 'commit'),
    owner && `owner ${owner}`,
  ];
  const known = facts.filter(Boolean).join(', ');
  const factors = risk?.factors.map(({ description }) => description).join('; ');
  return [known ? `${path}: ${known}` : path, ...(factors ? [`  ${factors}`] : [])];
}

function importerLine({ path, distance, names = [] }: Importer): string {
  const more = names.length > MOST_NAMES ? ` +${names.length - MOST_NAMES}` : '';
  const taken = names.length > 0 ? `: ${names.slice(0, MOST_NAMES).join(', ')}${more}` : '';
  return `${path}${distance > 1 ? ` (${distance} steps)` : ''}${taken}`;
}

const some = (items: string[]): string =>
  `${items.slice(0, MOST_NAMES).join(', ')}${items.length > MOST_NAMES ? ` +${items.length - MOST_NAMES}` : ''}`;

function callerLine({ path, line, endpoints, usedBy }: Caller): string {
  return `${path}:${line}: ${some(endpoints)}${usedBy ? `; used by ${some(usedBy)}` : ''}`;
}

function planLines({
  action,
  path,
  pattern,
  basis,
  count,
  steps,
  examples: [example],
}: RecipePlan): string[] {
  const evidence = basis === 'history' ? `added ${count} times` : `going by the ${count} there are`;
  const title =
    action === 'add' ? `${path} is new. Recipe for ${pattern} (${evidence})` : `A change to ${path} brings`;
  const commit = example?.commit ? ` in commit ${abbreviate(example.commit)}` : '';
  return section(title, [
    ...steps.map((step) => `${verbOf(step)} ${step.path} (${evidenceOf(step.count, step.outOf, basis)})`),
    ...(example ? [`example: ${example.path}${commit}`] : []),
  ]);
}

/** The plans with only their first `count` steps in all. */
function firstSteps(plans: readonly RecipePlan[], count: number): RecipePlan[] {
  const shares = deal(
    count,
    plans.map(({ steps }) => steps.length),
  );
  return plans
    .map((plan, index) => ({ ...plan, steps: plan.steps.slice(0, shares[index]) }))
    .filter(({ steps }) => steps.length > 0);
}

function changeLines({ changed }: ImpactAnswer): string[] {
  if (!changed) return [];
  const { since, count, deleted, stillImporting } = changed;
  if (count === 0) return [`No file differs from ${since}.`];
  return [
    `${counted(count, 'file differs', 'files differ')} from ${since}.`,
    ...(deleted.length > 0 ? [`Deleted: ${some(deleted)}`] : []),
    ...(stillImporting.length > 0 ? [`Still importing what was deleted: ${some(stillImporting)}`] : []),
  ];
}

/** What the text has room for, whatever the budget. JSON has all. */
function worthTelling(answer: ImpactAnswer): ImpactAnswer {
  const { tests, transitiveImporters } = answer;
  const first = tests.filter(({ isFirst }) => isFirst);
  const named = transitiveImporters.filter(({ names }) => names).length;
  return {
    ...answer,
    tests: first.length > 0 ? first : tests.slice(0, MOST_NAMES),
    transitiveImporters: transitiveImporters.slice(0, Math.max(named, MOST_TRANSITIVE)),
  };
}

export function impactView(whole: ImpactAnswer, format: 'text' | 'json'): View {
  const answer = format === 'text' ? worthTelling(whole) : whole;
  const { recipes = [], symbols = [], callers = [], ownUsers } = answer;
  const steps = sum(recipes, (plan) => plan.steps.length);
  const lengths = [...LISTS.map((list) => answer[list].length), callers.length, steps];
  // Of a file that is new or not source, we cannot say that nothing uses it.
  const hasSource = answer.files.some(({ isSource = true }) => isSource);
  const users = symbols.length > 0 ? 'users' : 'importers';
  const partnerLine = ({ path, changesWith, commits, linked }: Partner) =>
    `${path}: ${counted(commits, 'commit')}${answer.files.length > 1 ? ` with ${changesWith}` : ''}${linked ? '' : ', no import between them'}`;
  const importerSection = (title: string, list: 'importers' | 'transitiveImporters', kept: ImpactAnswer) => {
    const nearest = answer[list].length < whole[list].length ? ', the nearest' : '';
    return section(`${title} (${formatNumber(whole[list].length)}${nearest})`, kept[list].map(importerLine));
  };
  return {
    pieces: sum(lengths, (length) => length),
    first(count) {
      const shares = deal(count, lengths);
      const keptSteps = shares.at(-1) ?? 0;
      const keptCallers = callers.slice(0, shares.at(-2));
      const kept: ImpactAnswer = {
        ...answer,
        ...Object.fromEntries(LISTS.map((list, index) => [list, answer[list].slice(0, shares[index])])),
        ...(answer.callers && { callers: keptCallers }),
        ...(steps > 0 && { recipes: firstSteps(recipes, keptSteps) }),
      };
      if (kept.tests.length === 0) kept.testCommand = undefined;
      return {
        data: kept,
        omitted: {
          ...Object.fromEntries(LISTS.map((list) => [list, answer[list].length - kept[list].length])),
          ...(answer.callers && { callers: callers.length - keptCallers.length }),
          steps: steps - keptSteps,
        },
        lines: () => [
          ...changeLines(answer),
          ...symbols.map(declarationLine),
          ...kept.files.flatMap((file) =>
            fileLines(file).slice(0, answer.changed || symbols.length > 0 ? 1 : undefined),
          ),
          ...(kept.recipes ?? []).flatMap(planLines),
          ...section(
            'Notes',
            kept.notes.map(({ kind, text, path, line }) => `${kind}: ${text} (${path}:${line})`),
          ),
          ...(ownUsers ? [`Used in its own file by: ${some(ownUsers)}`] : []),
          ...(hasSource && whole.importers.length === 0 && !ownUsers ? [`Direct ${users}: none found`] : []),
          ...importerSection(`Direct ${users}`, 'importers', kept),
          ...importerSection(`Transitive ${users}`, 'transitiveImporters', kept),
          ...section(`Called over HTTP from (${formatNumber(callers.length)})`, keptCallers.map(callerLine)),
          ...(hasSource ? testLines(whole, kept) : []),
          ...section('Changes together with', kept.coChanges.map(partnerLine)),
          ...(count > 0 ? missLine(whole) : []),
        ],
      };
    },
  };
}
