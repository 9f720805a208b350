import { sum } from '../../model/collections.js';
import type { RecipePlan } from '../../model/recipes/plan.js';
import { abbreviate, evidenceOf, verbOf } from '../../model/recipes/wording.js';
import { counted, formatNumber } from '../../model/text.js';
import type { ImpactAnswer, ImpactFile, Importer, Partner } from '../../queries/answers.js';
import { deal, section, type View } from './view.js';

const LISTS = ['files', 'notes', 'importers', 'tests', 'coChanges', 'transitiveImporters'] as const;
const MOST_NAMES = 4;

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

export function impactView(answer: ImpactAnswer): View {
  const { recipes = [] } = answer;
  const steps = sum(recipes, (plan) => plan.steps.length);
  const lengths = [...LISTS.map((list) => answer[list].length), steps];
  // Of a file that is new or not source, we cannot say that nothing uses it.
  const hasSource = answer.files.some(({ isSource = true }) => isSource);
  const partnerLine = ({ path, changesWith, commits, linked }: Partner) =>
    `${path}: ${counted(commits, 'commit')}${answer.files.length > 1 ? ` with ${changesWith}` : ''}${linked ? '' : ', no import between them'}`;
  const importerSection = (title: string, all: Importer[], shown: Importer[]) =>
    all.length === 0
      ? hasSource
        ? [`${title}: none`]
        : []
      : section(`${title} (${formatNumber(all.length)})`, shown.map(importerLine));
  return {
    pieces: sum(lengths, (length) => length),
    first(count) {
      const shares = deal(count, lengths);
      const keptSteps = shares.at(-1) ?? 0;
      const kept: ImpactAnswer = {
        ...answer,
        ...Object.fromEntries(LISTS.map((list, index) => [list, answer[list].slice(0, shares[index])])),
        ...(steps > 0 && { recipes: firstSteps(recipes, keptSteps) }),
      };
      return {
        data: kept,
        omitted: {
          ...Object.fromEntries(LISTS.map((list) => [list, answer[list].length - kept[list].length])),
          steps: steps - keptSteps,
        },
        lines: () => [
          ...kept.files.flatMap(fileLines),
          ...(kept.recipes ?? []).flatMap(planLines),
          ...section(
            'Notes',
            kept.notes.map(({ kind, text, path, line }) => `${kind}: ${text} (${path}:${line})`),
          ),
          ...importerSection('Direct importers', answer.importers, kept.importers),
          ...importerSection('Transitive importers', answer.transitiveImporters, kept.transitiveImporters),
          ...importerSection('Tests that reach it', answer.tests, kept.tests),
          ...section('Changes together with', kept.coChanges.map(partnerLine)),
        ],
      };
    },
  };
}
