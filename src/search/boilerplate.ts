// Takes out of an issue what its template put there, and what describes the reporter's machine.

const HEADING = /^ {0,3}(?:#{1,6} +(.{1,80})|(?:\*\*|__)([^*_]{1,80})(?:\*\*|__):?|([A-Z][\w ]{3,40}):)$/;
const TEMPLATE_HEADING =
  /^\W*(?:\w+ ){0,4}(?:bug|describe|description|summary|reproduc\w+|behaviou?r|expect\w*|actual\w*|context|screenshots?|solution|alternatives|problem|results?|output|examples?|information|issue|happened|details|snippet|code)\b/i;
/** Everything under such a heading goes with it. */
const MACHINE_HEADING =
  /^\W*(?:\w+ ){0,2}(?:environment|versions?|system|platform|desktop|smartphone|checklist|prerequisites)(?: \w+)?\W*(?:\(.*)?$/i;
/** A section about the machine is short; what goes on for longer has lost its heading. */
const LONGEST_MACHINE_LINE = 100;
const CHECKBOX = /^\s*[-*] \[[ xX]\] (?:I |I'|Have |Did |Read |Search|Check|Confirm|Agree|Use the )/;
const VERSION_LINE =
  /^[\s*-]*[\w .@/()*-]{1,40}[:= ][\s=*`]*(?:[v^~]?\d+\.\d[\w.+-]*|None)`?\s*$|^_No response_$/;
const IMAGE = /!\[[^\]\n]{0,200}\]\([^)\s]{0,500}\)|<img [^>\n]{0,500}>/g;
const URL = /\bhttps?:\/\/[^\s)>\]"']+/g;

function withoutComments(text: string): string {
  const [first = '', ...rest] = text.split('<!--');
  return first + rest.map((part) => part.slice(part.includes('-->') ? part.indexOf('-->') + 3 : 0)).join('');
}

/** A link to a file keeps the file's path and line, and a link to a page its last part. */
function endOfUrl(url: string): string {
  const file = /\/(?:blob|tree|blame)\/[^/]+\/([^?]+)/.exec(url)?.[1];
  if (file || /\.\w{1,5}:\d+/.test(url.slice(url.indexOf('/', 'https://'.length)))) return file ?? url;
  const [path = ''] = url.split('?');
  const end = path.slice(path.lastIndexOf('/') + 1);
  return path.split('/').length > 3 && /^[\p{L}_#.-]{1,80}$/u.test(end) ? end.replace(/\.html?\b/, ' ') : '';
}

/** A form's `label: Version` comes out as `### Version`, and a box may have been ticked. */
const bare = (line: string): string =>
  line.replace(/^[\s#*_>-]*(?:\[[ xX]\]|label:)?/, '').replace(/[\s*_:"']/g, '');

/** The lines of a project's own issue templates, as `tellingLines` takes them. */
export function templateLines(templates: readonly string[]): Set<string> {
  return new Set(templates.flatMap((text) => text.split('\n').map(bare)));
}

export interface Line {
  text: string;
  /** In a fenced or an indented block, or at a prompt. */
  isCode: boolean;
}

/** The lines that say something. The first is the title, and is kept whatever it looks like. */
export function tellingLines(text: string, template: ReadonlySet<string>): Line[] {
  const lines: Line[] = [];
  let [isFenced, isAboutMachine] = [false, false];
  for (const raw of (withoutComments(text).trim() || text).split(/\r\n?|\n/)) {
    const line = raw.replace(IMAGE, '').replace(URL, endOfUrl).trimEnd();
    const isFence = /^\s*(?:```|~~~)[^`]*$/.test(line);
    if (isFence) isFenced = !isFenced;
    if (isFence || line === '') continue;
    if (lines.length > 0) {
      const heading = isFenced ? undefined : HEADING.exec(line)?.slice(1).find(Boolean);
      if (heading) isAboutMachine = MACHINE_HEADING.test(heading);
      const isShort = line.length <= LONGEST_MACHINE_LINE;
      if ((heading && TEMPLATE_HEADING.test(heading)) || template.has(bare(raw))) continue;
      if (CHECKBOX.test(line) || (isShort && (isAboutMachine || VERSION_LINE.test(line)))) continue;
    }
    lines.push({ text: line, isCode: isFenced || /^(?: {4}|\t|>>> |\$ )/.test(line) });
  }
  return lines;
}
