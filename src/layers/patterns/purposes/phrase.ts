// Cuts what a comment or a page says of a folder or file down to a phrase. Words are dropped, and none is added.
import { clip, wordSet } from '../../../model/text.js';
import { isAscii, wordsBeyond } from '../../../model/words.js';

const LONGEST = 160;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|[A-Z]))[.!。](?:\s|$)/;
const UNIT =
  '(?:package|module|file|crate|directory|folder|library|class|interface|header|project|namespace|program|script)';
/** The subject, which the reader has just seen, and a verb that only says "has". */
const LEAD_IN = new RegExp(
  `^(?:(?:Summary|Description): )?(?:(?:Package [\\w.]+|Th(?:is|e) (?:[\\w.\`-]+ )?${UNIT}) (?=[a-z]+s\\b)|This (?=is ))?` +
    '(?:(?:is|contains|provides|implements|defines|holds|houses|includes|represents) (?:(?:an?|the) )?)?',
  'i',
);
/** Words for lawyers, tools and the next editor, addresses, and code that was commented out. */
const NO_PURPOSE =
  /copyright|licen[cs]ed?\b|all rights|^(?:author|created|written|maintainer|see|note|todo|fixme|warning|usage|example|based on|adapted|modified|forked|inspired|borrowed|extracted|derived|moved|added|changed|removed|vendored|stolen|credits?|thanks|ported|taken|copied|from|import|source|deprecated|please|we|i|you|if|to|do not|don't|global|istanbul|c8|ruff|flake8|mypy|pyright|fmt|isort|swift|clang|jshint|define|include|pragma|ifndef|welcome|currently|for|should|must|this document|original|this project (?:was|uses)|\w+:(?:dis|en)able|this file should|generic single-database|the following|module dependencies|performance|hack|when|while|since|because|although|unless|otherwise|here|there|as|so|but|and|important|xxx|nb)\b|^(?:class|interface|trait) \S+$|is part of|^[\w ]+: [\d.]+$|\bwww\.|auto-?generated|workaround|\bsee\b|\S@\S|:\/\/|[;{=|]|^\w+: \S+_|^[a-z\w-]+: (?:true|false|\w+$)|^[\w.-]+\.\w+ *$|\?$/i;
const CUT_SHORT =
  /\b(?:an?|the|of|and|or|but|that|which|is|are|such as|including|like|for example|from|by|as|to (?:support|use|be))$/;
/** A purpose names a thing or an activity. With a verb of this kind in its main clause, it is a remark on something. */
const STATEMENT =
  /^(.*?)\b(?:is|are|was|were|has|have|had|will|would|can|cannot|could|may|might|must|should|needs?|does|do|did|\w+n't|\w+'(?:re|ll|ve)|(?:it|that|there|here)'s|we|I)\b/;
const SUBCLAUSE =
  /\b(?:that|which|who|whose|what|when|whenever|where|whether|how|why|if|unless|until|while|once|before|after|as|so|because|since|to|you)\b|[(:;—–]| - /i;
const FILLER = wordSet(
  'a an the of for and in to this related all some various its package module file class classes function functions code core api public entry point exports utility implementation base main init index test readme',
);

function withoutMarkup(text: string): string {
  return (isAscii(text) ? text : text.replace(/\p{Extended_Pictographic}\ufe0f?/gu, ''))
    .replace(/\{@\w+ +#?([^{}]*)\}|:\w+:`(?:[^`<]*<(?:[\w]+\.)*|~)?([^`<>]*)>?`/g, '$1$2')
    .replace(/\[([^[\]]*)\](?:\([^()]*\)|\[[^[\]]*\])?/g, '$1')
    .replace(/<\/?[a-z]\w*>|\*\*|`/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A comment that opens with the name of what it documents, as Go's do, loses that name before "is a". */
const NAMED_SUBJECT = /^(?:An? |The )?(\w+) (?:is|represents) (?:an?|the) /;

/** As "Lint has invalid data". One about the path itself, as "Buckets are kept sorted" in `buckets.go`, does tell of it. */
function isRemark(phrase: string, known: string): boolean {
  const subject = STATEMENT.exec(phrase)?.[1];
  if (subject === undefined) return false;
  const isDenial =
    /^(?:\w+n't|cannot|\w+ not?\b)/.test(phrase.slice(subject.length)) && !SUBCLAUSE.test(subject);
  if (isDenial || /,\s*so\b/i.test(subject) || subject === '') return true;
  return !SUBCLAUSE.test(subject) && wordsBeyond(subject, known, FILLER).length > 0;
}

/** Nothing where `text` is about something else, or has fewer than `leastNew` words that are not in `known`. */
export function phraseOf(text: string | undefined, known: string, leastNew: number): string | undefined {
  if (!text) return undefined;
  const [sentence = ''] = withoutMarkup(text.slice(0, 2 * LONGEST)).split(SENTENCE_END);
  const isPlain = isAscii(sentence);
  if (NO_PURPOSE.test(sentence) || (isPlain ? /^[^a-z\d]/i : /^[^\p{L}\d]/u).test(sentence)) return undefined;
  const phrase = sentence
    .replace(LEAD_IN, '')
    .replace(NAMED_SUBJECT, (whole, subject: string) =>
      wordsBeyond(subject, known, FILLER).length > 0 ? whole : '',
    )
    .replace(/\([^)]*$/, '')
    .replace(/[\s:,-]+$/, '');
  // Scripts without spaces have no words to count.
  const tells =
    wordsBeyond(phrase, known, FILLER).length >= leastNew || (!isPlain && /\p{Lo}{4}/u.test(phrase));
  return tells && !CUT_SHORT.test(phrase) && !isRemark(phrase, known) ? clip(phrase, LONGEST) : undefined;
}
