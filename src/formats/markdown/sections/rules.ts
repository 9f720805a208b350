// The architecture rules of the config, for the Conventions section.
import type { DnaOutput, Rule } from '../../../model/dna.js';
import { clip } from '../../../model/text.js';
import { name, prose } from '../../escape.js';
import { type Block, list } from '../section.js';

/** A breach fails the build, so the first few rules outrank anything inferred. */
const ESSENTIAL_RULES = 4;
/** `check` gives the whole reason with each breach. */
const REASON_LENGTH = 100;

function patterns(all: string[]): string {
  // A folder means all that is in it, and needs no backticks.
  const short = all.map((pattern) => pattern.replace(/\/\*\*$/, '/'));
  const included = short.filter((pattern) => !pattern.startsWith('!')).map(name);
  const excepted = short.filter((pattern) => pattern.startsWith('!')).map((each) => name(each.slice(1)));
  return (included.join(', ') || 'any file') + (excepted.length > 0 ? ` (but ${excepted.join(', ')})` : '');
}

function describe({ from, notTo, noCycles, reason }: Rule): string {
  const demands = [
    ...(notTo.length > 0 ? [`${patterns(from)} must not import ${patterns(notTo)}`] : []),
    ...(noCycles ? [`no import cycles${from.length > 0 ? ` in ${patterns(from)}` : ''}`] : []),
  ];
  return `Rule: ${demands.join('; ')}${reason ? `: ${prose(clip(reason, REASON_LENGTH))}` : ''}`;
}

export function rules({ rules = [] }: DnaOutput): Block {
  return list('', rules, (shown) => shown.map(describe), { essential: ESSENTIAL_RULES });
}
