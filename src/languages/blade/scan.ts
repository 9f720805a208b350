import { unique } from '../../model/collections.js';
import { captures, lastPart } from '../../model/text.js';
import type { Scanner } from '../language.js';
import { markupFacts } from '../markup/facts.js';
import { namesIn, writtenIn } from '../markup/pieces.js';
import { markup } from './markup.js';

const VIEW = /^@(?:extends|include|includeIf|component|each) *\(\s*['"]([\w.:/-]+)['"]\s*(?:,|$)/g;
const VIEW_AFTER_CONDITION = /^@include(?:When|Unless)\b.*?,\s*['"]([\w.:/-]+)['"]\s*(?:,|$)/gs;
const FIRST_OF = /^@(?:include|extends|component)First *\(\s*\[([^\]]*)/;
const LIVEWIRE = /^@livewire *\(\s*['"]([\w.:-]+)/g;
const CLASS_IN_STRING = /^@(?:use *\(|inject *\([^,]*,)\s*['"]\\?([\w\\]+)/g;
const USE = /\buse +\\?([\w\\]+) *;/g;
const CLASS = /(?<![\w$\\>])\\?([A-Z][\w\\]*)(?=::)/g;
const CREATED = /\b(?:new|instanceof) +\\?([A-Z][\w\\]*)/g;
const FUNCTION = /(?<![\w$\\>:@])\\?([a-zA-Z_][\w\\]*)\(/g;

export const scan: Scanner = ({ text }) => {
  const pieces = markup(text);
  const directives = pieces.flatMap((piece) => (piece.code.startsWith('@') ? writtenIn(text, piece) : []));
  const inDirectives = (pattern: RegExp) => directives.flatMap((each) => captures(each, pattern));
  const choices = directives.flatMap((each) =>
    captures(FIRST_OF.exec(each)?.[1] ?? '', /['"]([\w.:/-]+)['"]/g),
  );
  const imported = [...namesIn(pieces, USE), ...inDirectives(CLASS_IN_STRING)].map((name) =>
    name.replaceAll('\\\\', '\\'),
  );
  const shortNames = new Set(imported.map((name) => lastPart(name, '\\')));
  const named = [CLASS, CREATED, FUNCTION].flatMap((pattern) => namesIn(pieces, pattern));
  const facts = markupFacts(pieces);
  return {
    ...facts,
    marks: [...(facts.marks ?? []), ...inDirectives(LIVEWIRE).map((name) => `<livewire:${name}`)],
    uses: unique([...imported, ...named.filter((name) => !shortNames.has(name))]),
    views: unique([...inDirectives(VIEW), ...inDirectives(VIEW_AFTER_CONDITION), ...choices]).map((name) => ({
      name,
    })),
  };
};
