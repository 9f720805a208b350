// What the words around a mention say about it. A guide also names things that it knows are not there: what was
// removed, what is yet to be made, examples, and parts of other projects.
import type { Mention } from './mention.js';

const words = (list: string) =>
  new RegExp(
    `\\b(?:${list
      .trim()
      .split(/\s*,\s*/)
      .join('|')})(?!\\w)`,
    'i',
  );
/** At most two words may stand between these and the mention, and other items of its list. */
const just = (list: string) =>
  new RegExp(
    `${words(list).source}(?:\\W+(?!(?:to|in|into|from|under|at)\\b)\\w+){0,2}(?:\\W+(?:or|and|nor))?\\W*$`,
    'i',
  );

const GONE =
  words(`(?:was|were|been|is|are|now|got) (?:\\w+ )?(?:removed|deleted|renamed|moved|replaced|dropped|retired|gone|merged|split|folded),
  no longer, formerly, previously, (?<!(?:is|are|be|and) )used to (?:be|live|have|hold|exist), any ?more, (?:does|do|did)(?: not|n['’]t) exist, there (?:is|are) no,
  (?:removed|deleted|retired) (?:in|on|by), renamed from, moved from, re-?introduce, re-?create, re-?add, bring back`);
const SUCCEEDED = /^\W*(?:split|renamed|replaced|removed|deleted|moved|merged|became)\b/i;
const PAST =
  words(`removed, deleted, renamed, retired, dropped, replace[sd], supersede[sd], deprecated, obsolete,
  legacy, old, former, original(?:ly)?, was, were, had, histor(?:y|ical), change ?log, migrat(?:ed|ion) from, ported, archived?`);
const DENIED = just(
  `instead of, rather than, (?:migrated|ported|extracted) from, (?:never|not|n['’]t) (?:use|run|call|create|import|introduce|commit)`,
);
/** Only right before the mention: "never edit" is said of a file that is there. */
const NEGATED = /\b(?:no|not|nor|never|without|avoid|over|unlike)(?: (?:an?|the|any))?[^\w.,;:]*$/i;
const FORBIDDEN =
  words(`(?:never|not|don['’]t) (?:use|run|call|create|add|import|introduce|commit|put), avoid, forbidden, banned,
  wrong, bad, incorrect, anti-?patterns?`);
const EXAMPLE =
  words(`e\\.g, eg, i\\.e, examples?, for instance, such as, like, say, sample, imagine, suppose, hypothetical,
  placeholder, mirrors?, naming, named, becomes?, maps? to, ej, ejemplos?, exemplos?, exemples?, z\\.b, beispiel`);
const TO_MAKE = just(
  `creates?, creating, add, adding, new, make, generates?, writes?, emits?, produces?, scaffolds?, touch, called`,
);
const OUTPUT =
  words(`generat(?:ed|es?), created, written, writes?, outputs?, saved?, saves, emit(?:s|ted), produce[sd], copy, copied,
  cached?, downloaded, (?:git-?)?ignored, untracked, uncommitted, not (?:committed|tracked|checked in), local(?:ly| only), at run ?time, artifacts?, reports?, feedback`);
const NOT_YET =
  words(`will, would, could, planned, proposed, todo, future, later, yet, roadmap, upcoming, pending, to be,
  optional(?:ly)?, if, unless, when (?:present|available|needed), consider, recommended, suggested, missing, next steps`);
const ELSEWHERE =
  words(`upstream, downstream, sibling, external, third-party, consumers?, (?:user|customer|client)['’]?s['’]?, their,
  (?:other|another|separate|parent|target|host|your|consuming|that) (?:\\w+ )?(?:repo|repository|repositories|projects?|apps?|codebase),
  (?!(?:this|the|our|of|in|a|at|from)\\b)[\\w-]+ (?:repo|repository)(?! root), branch(?:es)?, fork, https?, container, bucket, on the server, library, sdk`);
const HOW_TO = words('adding, creat(?:e|ing), new, plan, phase \\d');
/** A document of such a name tells what is to be built. */
const PLAN_FILE = /(?:^|[/_.-])(?:plans?|planning|roadmap|todos?|backlog|proposals?|prd)[/_.-]/i;
const ONE_OF_MANY = words(
  '(?:single|specific|one|individual|particular) (?:test|spec|file|package|module)s?',
);
/** Words in another script cannot be read here, and may say anything; and the marks for "do not". */
const UNREADABLE = /[^\P{L}\p{Script=Latin}]{2}|[❌✗🚫]/u;
/** The heading of a diary, or of one of its days. The last words are Chinese, Japanese and Korean for "change log". */
const DIARY =
  /^\W*(?:\d{4}-\d\d-\d\d|(?:change ?log|(?:change|version|update) history|recent (?:changes|updates))\W*$)|变更记录|更新日志|更新记录|変更履歴|변경 ?이력/im;
const DIARY_FILE = /(?:^|\/)(?:\w*(?:[a-z]Log|[_-]log)|[\w-]*(?:change|work)log|progress|history)\.md$/;
const PLACEHOLDER =
  /(?:^|[^a-z])(?:foo|bar|baz|qux|xyz|xxx+|yyy+|nnn+|my|your|some|example|sample|dummy|placeholder|whatever|something|specific|here|path[/_-]to|(?:file|module|feature|component|script|class|function|method|test|task|target|package|service|model)[_ -]?name|[a-z]+[_-]name(?=\/|$)|new[_ -](?:feature|file|module|component|page|service|thing)|[xyn])(?![a-z])|[a-z][-_][12]\.\w+$/;
/** `pages/PAGE_ID/` or `actions/NAME.ts`; documents such as `docs/RELEASE_PLAN.md` are really called so. */
const CAPITALS_TO_FILL_IN = /\/[A-Z]{2,}(?:_[A-Z]+)*(?:\/|$|\.(?!mdx?$|txt$))/;

/** Names in code spans are no part of what the sentence says. */
const prose = (text: string): string => text.replace(/`[^`]*`/g, '`');

function says(pattern: RegExp, { before, after }: Mention, lead = ''): boolean {
  return pattern.test(`${prose(before)}\` ${prose(after)}\n${prose(lead)}`);
}

/** It tells what was done at some time, and stays true whatever has gone since. */
export function isInDiary({ lead, file }: Mention): boolean {
  return DIARY.test(lead) || DIARY_FILE.test(file.path);
}

/** The sentence says outright that it is gone, or is not to be used. */
export function isToldGone(mention: Mention): boolean {
  return (
    says(GONE, mention) ||
    SUCCEEDED.test(mention.after) ||
    [DENIED, NEGATED].some((pattern) => pattern.test(prose(mention.before)))
  );
}

export function isExample({ before, after, lead }: Mention): boolean {
  return (
    EXAMPLE.test(prose(`${before}\n${lead}`)) ||
    /\bconvention/i.test(before) ||
    /\b(for example|is an example)\b/i.test(after)
  );
}

/** Its writer may have known that it was gone. */
export function mayBeKnownGone(mention: Mention): boolean {
  const { before, after, lead } = mention;
  return (
    isToldGone(mention) ||
    [PAST, UNREADABLE].some((pattern) => says(pattern, mention, lead)) ||
    [FORBIDDEN, TO_MAKE].some((pattern) => pattern.test(prose(before))) ||
    FORBIDDEN.test(prose(lead)) ||
    /^\s*(→|->|=>)/.test(after)
  );
}

/** Its writer may never have meant that it is in this project now. */
export function mayBeImagined(mention: Mention): boolean {
  const { lead } = mention;
  return (
    mayBeKnownGone(mention) ||
    isExample(mention) ||
    [OUTPUT, NOT_YET, ELSEWHERE].some((pattern) => says(pattern, mention, lead)) ||
    HOW_TO.test(prose(lead)) ||
    mention.before.startsWith('[ ]') ||
    PLAN_FILE.test(mention.file.path.slice(mention.file.folder.length)) ||
    says(ONE_OF_MANY, mention)
  );
}

export function isPlaceholder(name: string): boolean {
  return (
    CAPITALS_TO_FILL_IN.test(name) ||
    PLACEHOLDER.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase())
  );
}
