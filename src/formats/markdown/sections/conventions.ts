import { groupBy, sum } from '../../../model/collections.js';
import type { ConventionEvidence, Formatter, Note, TestLocation } from '../../../model/dna.js';
import { formatNumber } from '../../../model/text.js';
import { code, name, prose } from '../../escape.js';
import { isCustomary } from '../customs.js';
import { percent } from '../names.js';
import { type Block, inline, list } from '../section.js';
import type { View } from '../view.js';
import { rules } from './rules.js';

const NAMING = 'naming.';
const LABELS = new Map([
  ['importStyle.pathStyle', 'import paths'],
  ['importStyle.ordering', 'import order'],
  ['exportStyle', 'exports'],
  ['errorHandling', 'errors'],
]);
/** Under this count a share means nothing, and under this share a newcomer would meet exceptions everywhere. */
const LEAST = { total: 3, share: 0.75, handlers: 10 };

/** Topics that share a choice are told together: `files, functions snake_case`. */
function describe(own: ConventionEvidence[], all: ConventionEvidence[]): string {
  const hasComponents = all.some(
    ({ topic, language, value }) =>
      topic === 'naming.components' &&
      language === own[0]?.language &&
      value !== own.find((each) => each.topic === 'naming.files')?.value,
  );
  const label = ({ topic }: ConventionEvidence) =>
    topic === 'naming.files' && hasComponents
      ? 'files other than components'
      : topic === 'naming.classes'
        ? 'types'
        : (LABELS.get(topic) ?? topic.slice(NAMING.length));
  return Array.from(
    groupBy(own, ({ value }) => value),
    ([value, same]) => {
      const share = sum(same, ({ count }) => count) / sum(same, ({ total }) => total);
      return `${same.map(label).join(', ')} ${prose(value)} ${percent(share)}`;
    },
  ).join('; ');
}

function habits(evidence: ConventionEvidence[]): Block {
  const isFirm = ({ count, total, value }: ConventionEvidence) =>
    value !== 'mixed' && total >= LEAST.total && count >= total * LEAST.share;
  // A few callbacks in the scripts of a page are no way of handling errors.
  const isSlight = ({ topic, total }: ConventionEvidence) =>
    topic === 'errorHandling' && total < LEAST.handlers;
  // No name in code has a dash: these are the keys of some table.
  const isOfKeys = ({ topic, value }: ConventionEvidence) =>
    value === 'kebab-case' && !/files|components/.test(topic);
  const told = evidence.filter(
    (each) =>
      (each.topic.startsWith(NAMING) || LABELS.has(each.topic)) &&
      isFirm(each) &&
      !isSlight(each) &&
      !isOfKeys(each) &&
      !isCustomary(each),
  );
  const several = new Set(evidence.flatMap(({ language }) => language ?? [])).size > 1;
  const groups = groupBy(told, ({ topic, language }) => {
    const label = topic.startsWith(NAMING) ? 'Naming' : 'Style';
    return several && language ? `${label} (${name(language)})` : label;
  });
  return list('', [...groups], (shown) =>
    shown.map(([label, own]) => `${label}: ${describe(own, evidence)}`),
  );
}

function formatter({ name: tool, settings }: Formatter): string {
  return settings.length > 0 ? `${prose(tool)} (${settings.map(prose).join(', ')})` : prose(tool);
}

function testLocation({ pattern, files, inline: isInline }: TestLocation): string {
  return `${isInline ? 'inside ' : ''}${code(pattern)} (${formatNumber(files)})`;
}

function note({ kind, text, path }: Note): string {
  return `${kind === 'rule' ? 'Rule' : 'Note'}: ${prose(text)} (${name(path)})`;
}

/** What people wrote down outranks anything inferred. */
const ESSENTIAL_NOTES = 5;

export function conventions({ dna, fileAt, focusFirst }: View): Block[] {
  const { evidence, formatters, testLocations } = dna.conventions;
  const isOwn = ({ path }: Note) =>
    !['vendored', 'fixture', 'generated'].includes(fileAt.get(path)?.category ?? '');
  const notes = dna.notes.filter(isOwn).sort((a, b) => Number(b.kind === 'rule') - Number(a.kind === 'rule'));
  return [
    rules(dna),
    list(
      '',
      focusFirst(notes, ({ path }) => [path]),
      (shown) => shown.map(note),
      { essential: ESSENTIAL_NOTES },
    ),
    inline('- Tests:', testLocations, testLocation, { essential: 2, useful: 3 }),
    inline('- Formatting:', formatters, formatter, { useful: 3 }),
    habits(evidence),
  ];
}
