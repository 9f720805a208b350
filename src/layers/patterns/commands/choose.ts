// Picks one command for each purpose of each package, the one that most speaks for.
import type { Command } from '../../../model/dna.js';
import { type Candidate, STANDINGS } from './candidates.js';
import type { Homes } from './homes.js';

/** A task with no usual name comes after those that have one. */
const NO_PLACE = 99;

const wordCount = ({ command }: Candidate): number => command.split(' ').length;

function byMerit(a: Candidate, b: Candidate): number {
  const usual = (a.place ?? NO_PLACE) - (b.place ?? NO_PLACE);
  // Of the ways to start a project, guides also name that for production.
  if (a.purpose === 'dev' && a.source === b.source && usual !== 0) return usual;
  return (
    STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing) ||
    b.weight - a.weight ||
    usual ||
    (a.standing === 'seen tool' ? wordCount(a) - wordCount(b) : 0)
  );
}

const slotsOf = ({ purpose, serves }: Pick<Candidate, 'purpose' | 'serves'>): string[] =>
  serves.map(({ directory, ecosystem }) => `${purpose}\0${directory}\0${ecosystem}`);

/** A workspace's root speaks for its members. */
function isSpokenFor({ purpose, directory, isStandard }: Candidate, all: Candidate[], homes: Homes): boolean {
  const roots = homes
    .get(directory)
    ?.benches.flatMap(({ parents }) => parents.filter((each) => each.isWorkspaceRoot));
  const isStandardIn = (folder: string) =>
    all.some((each) => each.isStandard && each.purpose === purpose && each.directory === folder);
  return (
    !isStandard && !isStandardIn(directory) && (roots ?? []).some((root) => isStandardIn(root.directory))
  );
}

export function chooseCommands(all: Candidate[], homes: Homes): Command[] {
  const takenBy = new Map<string, Candidate>();
  const chosen = new Map<string, Candidate>();
  for (const candidate of all.toSorted(byMerit)) {
    const slots = slotsOf(candidate);
    // A toolchain that offers two ways, such as pytest and tox, has its reasons.
    const isOpen = (slot: string) =>
      !takenBy.has(slot) || (candidate.isStandard && takenBy.get(slot)?.isStandard);
    const isMet = (slot: string) => [...chosen.values()].some((each) => slotsOf(each).includes(slot));
    const isNeeded = candidate.standing === 'last resort' ? !slots.some(isMet) : slots.some(isOpen);
    const key = `${candidate.directory}\0${candidate.command}`;
    // Of `make test` and `make tests`, the second is a step of the first.
    const isSecondGuess =
      candidate.isGuess &&
      [...chosen.values()].some(
        (each) => each.isGuess && each.purpose === candidate.purpose && each.source === candidate.source,
      );
    if (!isNeeded || isSecondGuess || chosen.has(key) || isSpokenFor(candidate, all, homes)) continue;
    chosen.set(key, candidate);
    if (!candidate.isGuess) for (const slot of slots) takenBy.set(slot, candidate);
  }

  const folders = [...homes.keys()];
  const rank = ({ directory, serves }: Candidate) =>
    homes.get(directory)?.ecosystems.indexOf(serves[0]?.ecosystem ?? '') ?? 0;
  return [...chosen.values()]
    .sort((a, b) => folders.indexOf(a.directory) - folders.indexOf(b.directory) || rank(a) - rank(b))
    .map(({ purpose, command, directory, source, serves }) => {
      const whole =
        purpose === 'test-one' ? takenBy.get(slotsOf({ purpose: 'test', serves })[0] ?? '') : undefined;
      return whole?.one
        ? { purpose, command: whole.one, directory, source: whole.source }
        : { purpose, command, directory, source };
    });
}
