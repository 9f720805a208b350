import type { Survey } from '../../ecosystems/shared/survey.js';
import { BOILERPLATE } from '../../model/boilerplate.js';
import { baseOf, extensionOf } from '../../model/paths.js';
import { clip } from '../../model/text.js';
import { flagshipOf } from './flagship.js';

const README = /^(\.github\/)?readme(\.(md|markdown|rst|adoc|org|txt))?$/i;
const NOT_PROSE = /^(\s{4}|[#|=~:-]|[*+] |\d+\. |\.\. |\[[^\]]*\]:|(?:> *)?\[!)|\n[=~-]{3}/;
/** The introduction ends where the first section that is about something else begins. */
const LATER_SECTION = /^(?:#{2,} +(?!.*\b(?:about|overview|intro\w*|what is|description)\b)|.+\n-{3,}\s*$)/im;
const DEFINITION = /^(?!\w+'s )(?:An? |(?:\S+ ){1,4}(?:is|are) (?:an?|the) )/;
/** Openings that address the reader or point elsewhere, and do not say what the project is. */
const ASIDE =
  /^(?:See|Learn|We|I|You|Please|Visit|Check|Read|For|If|To|Note|Welcome|Run|Install|Join|Thanks?|Looking|Warning|Important|\w+'s)\b/i;
/** "The fastest way to post" is a tag line, while "The manual is online" is about something else. */
const ABOUT_ANOTHER =
  /^The\b.*\b(?:is|are|was|were|has|have|can|will|should|must|following|below|contains?|needs?|requires?|lives?)\b/;
/** Rows of links, lead-ins, addresses, and words about the page itself. */
const NO_DESCRIPTION = /[|·•]|:$|\S@\S|:\/\/|sponsor|\bwe(?: would|'d)\b|\bfeedback\b|\breadme\b/i;
/** A line of them may stand right above the first sentence. */
const BADGES = /^\[!\[.*[)\]] *$/gm;
const FRONT_MATTER = /^---\n.*?\n---\n/s;
const LEAST_WORDS = 5;
const LONGEST = 240;
const README_HEAD = 8000;

function plainText(paragraph: string): string {
  return paragraph
    .replace(/`([^`<]*?) ?<[^<>]*>`_+/g, '$1')
    .replace(/``/g, '`')
    .replace(/\[?!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])(?:\](?:\([^)]*\)|\[[^\]]*\]))?/g, '')
    .replace(/\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])?/g, '$1')
    .replace(/<h\d.*?<\/h\d>|<[^>]*>|\*+|__|^> ?#*|&\w+;/gms, '')
    .replace(/\b_([^_]+)_\b/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The first sentence of each paragraph of prose, where it is long enough and holds no address. */
function openingSentences(text: string): string[] {
  return text
    .replace(/^#.*|^<?https?:\/\/\S+ *$|^.+\n={3,} *$/gm, '')
    .replace(BADGES, '')
    .replace(/(?<=<\/(?:p|h\d)>)\s*/g, '\n\n')
    .split(/\n\s*\n/)
    .filter((paragraph) => !NOT_PROSE.test(paragraph.replace(/^\n+/, '')))
    .map((paragraph) => plainText(paragraph).split(/(?<=[a-z)]{2}[.!]) (?=[A-Z])/)[0] ?? '')
    .filter(
      (each) =>
        each.split(' ').filter((word) => /\p{L}/u.test(word)).length >= LEAST_WORDS &&
        !NO_DESCRIPTION.test(each),
    );
}

const lettersOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

/** Whether it reads "<project> is a …", by one of the names that the project goes by. */
function defines(sentence: string, names: readonly string[]): boolean {
  const subject = lettersOf(/^(.+?) is an? /.exec(sentence)?.[1] ?? '');
  return subject !== '' && names.some((name) => `${lettersOf(name)} `.startsWith(`${subject} `));
}

/** The sentence that names the project's nature: in the introduction, or by name under the news that precede it. */
function fromReadme(text: string, packageName = ''): string | undefined {
  const head = text
    .slice(0, README_HEAD)
    .replace(/\r/g, '')
    .replace(FRONT_MATTER, '')
    .replace(/<!--.*?(?:-->|$)|```.*?(?:```|$)/gs, '');
  // The first heading is the title, whatever its level.
  const title = /^\s*#+ (.*)/.exec(head);
  const body = head.slice(title?.[0].length);
  const names = [plainText(title?.[1] ?? ''), baseOf(packageName)];
  const introduction = openingSentences(body.split(LATER_SECTION)[0] ?? '');
  const sentence =
    introduction.find((each) => DEFINITION.test(each)) ??
    introduction.slice(0, 1).find((each) => !ASIDE.test(each) && !ABOUT_ANOTHER.test(each)) ??
    openingSentences(body).find((each) => defines(each, names));
  return sentence && clip(sentence, LONGEST);
}

/** From a manifest at the root, else that of the package that the repository is known by, else the README. */
export function describeProject(survey: Survey): string | undefined {
  const isTelling = (text: string | undefined) => text?.includes(' ') && !BOILERPLATE.test(text);
  const atRoot = [...survey.packages, ...survey.manifests].filter(({ directory }) => directory === '');
  const manifests = [...atRoot, flagshipOf(survey)];
  const declared = manifests
    .map((manifest) => manifest?.description)
    .find((text) => isTelling(text) && !text?.includes('!['));
  if (declared) return declared;
  // One without an extension is often a link to another, or a stub that points to it.
  const readmes = survey.tree.paths
    .filter((path) => README.test(path))
    .sort((a, b) => Number(!extensionOf(a)) - Number(!extensionOf(b)));
  for (const path of readmes) {
    const text = survey.documents.text(path);
    if (text) return [fromReadme(text, manifests.find((each) => each?.name)?.name)].find(isTelling);
  }
  return undefined;
}
