// Whether the evidence carries a step. The figures were chosen with `npm run backtest:recipes`.
import { sum } from '../../../model/collections.js';
import { holdsOriginalStrings, isSchema, isUsualList } from '../../../model/recipes/kinds.js';
import { isFixed, matchPattern } from '../../../model/recipes/pattern.js';
import { type Family, MIN_INSTANCES } from './families.js';
import type { Project } from './project.js';
import { LOOSENESS, type Step } from './readings.js';

/** The share of instances that must have taken a step. */
const MIN_SHARE = { history: 0.67, layout: 0.75 };
/** An instance this many before the newest counts half. */
const HALF_LIFE = 12;
/** A step that none of this many newest instances took has been given up. */
const GIVEN_UP_AFTER = 3;
/** Instances counted against a step, so that it takes three of three, four of four, or eight of eight. */
const DOUBT = { sure: 0.3, plain: 1.6, bold: 3 };
/** A file that changes mostly for a family's sake is that family's list. */
const OWN_LIST_SHARE = 0.5;
/** Changes of more files are features, and any few features have files in common by chance. */
const FOCUSED_FILES = 12;

/** A file that is named after the member is no accident. */
export const isNamed = ({ text, looseness }: Step): boolean =>
  looseness < LOOSENESS.anyName && /<[=+n-]/.test(text);

function isUsual({ ages, judges }: Step, { instances, basis, pattern }: Family, doubt: number): boolean {
  if (ages.length < MIN_INSTANCES) return false;
  // What holds in any folder must have been seen in several.
  const folders = new Set(ages.map((age) => instances[age]?.bindings.folder));
  if (pattern.includes('<folder>') && folders.size < MIN_INSTANCES) return false;
  if (basis === 'layout') return ages.length / judges.length >= MIN_SHARE.layout;
  const weightOf = (age: number) => 0.5 ** (judges.indexOf(age) / HALF_LIFE);
  const share = sum(ages, weightOf) / (sum(judges, weightOf) + doubt);
  return share >= MIN_SHARE.history && judges.indexOf(ages[0] ?? 0) < GIVEN_UP_AFTER;
}

export function judgeOf(steps: readonly Step[], family: Family, project: Project): (step: Step) => boolean {
  const { action, pattern, instances, isBold, basis } = family;
  const sizes = instances.map(({ changeset }) => changeset.files.size).sort((a, b) => a - b);
  const isFocused = (sizes[sizes.length >> 1] ?? 0) <= FOCUSED_FILES;
  const isExactlyNamed = (step: Step) =>
    isNamed(step) && step.looseness === LOOSENESS.exact && step.action === action;
  const isOwnList = ({ text, ages }: Step) =>
    isFixed(text) && ages.length >= OWN_LIST_SHARE * project.timesChanged(text);
  const isSure = (step: Step): boolean => {
    const { text } = step;
    if (isExactlyNamed(step)) return true;
    if (action === 'edit') return isSchema(pattern) || holdsOriginalStrings(pattern);
    return (
      !isBold &&
      isFixed(text) &&
      ((isOwnList(step) && isFocused) || isUsualList(text) || project.kindOf(text) === 'generated')
    );
  };
  // One named companion shows that the family is real, and then its other steps are believed too.
  const member = pattern.replace('<name>', '<=>');
  const isProven = steps.some(
    (step) => isExactlyNamed(step) && !step.text.startsWith(member) && isUsual(step, family, DOUBT.sure),
  );
  const doubt = isProven ? DOUBT[isFocused ? 'sure' : 'plain'] : DOUBT[isBold ? 'bold' : 'plain'];
  // Without history, only a whole name is evidence: of a file, or of the folder that holds it.
  const isVague = ({ text, looseness }: Step) => looseness > LOOSENESS.exact && !/<[=+-]>[^/]*\//.test(text);
  const doubtOf = (step: Step): number => {
    if (isSure(step)) return DOUBT.sure;
    if (action === 'edit') return DOUBT[isOwnList(step) ? 'plain' : 'bold'];
    // Another member is sometimes tidied up on the way.
    return doubt < DOUBT.plain && isFixed(step.text) && matchPattern(pattern, step.text)
      ? DOUBT.plain
      : doubt;
  };
  return (step) => !(basis === 'layout' && isVague(step)) && isUsual(step, family, doubtOf(step));
}
