// What the project is, in its own words.
import type { Survey } from '../../ecosystems/shared/survey.js';
import { clip } from '../../model/text.js';
import { flagshipOf } from './flagship.js';

const README = /^readme(\.(md|markdown|rst|txt))?$/i;
/** What generators write, and nobody changed. */
const BOILERPLATE =
  /^(add your description here|this (project|is a .*project) (was )?(bootstrapped|generated)|this readme would normally|this template (provides|should help)|todo\b)/i;
const NOT_PROSE = /^(\s{4}|[#|=~:-]|[*+] |\d+\. |\.\. |\[[^\]]*\]:|(?:> *)?\[!)|\n[=~-]{3}/;
/** The introduction ends where the first section that is about something else begins. */
const LATER_SECTION = /^(?:#{2,} +(?!.*\b(?:about|overview|intro\w*|what is|description)\b)|.+\n-{3,}\s*$)/im;
const DEFINITION = /^(?:An? |(?:\S+ ){1,4}(?:is|are) (?:an?|the) )/;
/** Openings that address the reader or point elsewhere, and do not say what the project is. */
const ASIDE =
  /^(?:See|Learn|We|I|You|Please|Visit|Check|Read|For|If|To|Note|Welcome|The|Run|Install|Join|Thanks?|Looking|Warning|Important)\b/i;
/** Rows of links, lead-ins, addresses, and words about the page itself. */
const NO_DESCRIPTION = /[|·•]|:$|\S@\S|:\/\/|sponsor|\breadme\b/i;
const LEAST_WORDS = 5;
const LONGEST = 240;
const README_HEAD = 8000;

function plainText(paragraph: string): string {
  return paragraph
    .replace(/\[?!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])(?:\](?:\([^)]*\)|\[[^\]]*\]))?/g, '')
    .replace(/\[([^\]]*)\](?:\([^)]*\)|\[[^\]]*\])?/g, '$1')
    .replace(/<h\d.*?<\/h\d>|<[^>]*>|\*+|__|^> ?#*|&\w+;/gms, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The first sentence of the introduction, if it is one that names the project's nature and no address. */
function fromReadme(text: string): string | undefined {
  const head = text
    .slice(0, README_HEAD)
    .replace(/\r/g, '')
    .replace(/<!--.*?(?:-->|$)|```.*?(?:```|$)/gs, '');
  const sentences = (head.split(LATER_SECTION)[0] ?? '')
    .replace(/^#.*/gm, '')
    .split(/\n\s*\n/)
    .filter((paragraph) => !NOT_PROSE.test(paragraph.replace(/^\n+/, '')))
    .map((paragraph) => plainText(paragraph).split(/(?<=[a-z)]{2}[.!]) (?=[A-Z])/)[0] ?? '')
    .filter(
      (each) =>
        each.split(' ').filter((word) => /\p{L}/u.test(word)).length >= LEAST_WORDS &&
        !NO_DESCRIPTION.test(each),
    );
  const sentence =
    sentences.find((each) => DEFINITION.test(each)) ??
    sentences.slice(0, 1).find((each) => !ASIDE.test(each));
  return sentence && clip(sentence, LONGEST);
}

/** From a manifest at the root, else that of the package that the repository is known by, else the README. */
export function describeProject(survey: Survey): string | undefined {
  const isTelling = (text: string | undefined) => text?.includes(' ') && !BOILERPLATE.test(text);
  const atRoot = [...survey.packages, ...survey.manifests].filter(({ directory }) => directory === '');
  const declared = [...atRoot, flagshipOf(survey)].map((manifest) => manifest?.description).find(isTelling);
  if (declared) return declared;
  const readme = survey.tree.paths.find((path) => README.test(path));
  return [readme && fromReadme(survey.documents.text(readme) ?? '')].find(isTelling);
}
