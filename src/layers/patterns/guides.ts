// The documents that a repository keeps for the people and agents who change it. They are pointed to, never copied.
import type { Survey } from '../../ecosystems/shared/survey.js';
import { decode } from '../../host/decode.js';
import { compareText, groupBy } from '../../model/collections.js';
import type { Guide } from '../../model/dna.js';
import { LIMITS } from '../../model/limits.js';
import { ancestorsOf, baseOf, dirOf } from '../../model/paths.js';

const DOCUMENT = /\.(mdx?|mdc|markdown|rst|adoc|txt)$|(^|\/)(\.\w+rules|[A-Z]+)$/;
const MEMORY_FILE =
  /^((AGENTS?|CLAUDE|GEMINI|QWEN|WARP)\.md|\.(cursor|windsurf|cline|roo)rules|copilot-instructions\.md)$/;
const MEMORY_FOLDER =
  /(^|\/)(\.(cursor|claude|windsurf|roo)\/rules|\.github\/instructions|\.clinerules|\.kiro\/steering|\.junie)\//;
const DECISIONS =
  /^(.*?(?:^|\/)(?:adrs?|decisions|decision[-_](?:records|log)|architecture[-_]decisions?(?:[-_]records)?|rfcs))\//i;
const GUIDE_NAME =
  /^(contribut(ing|e)|architecture|design|hacking|develop(ment|ing|ers?)|conventions|testing|build(ing)?|maintain(ing|ers[-_]guide)|(style|dev(eloper)?|contribut(or|ing|ion))s?[-_]?guide(lines)?|cod(e|ing)[-_](style|standards|guidelines|conventions))(\.\w+)?$/i;
/** In a documentation folder, "Testing" or "Design" is as likely to be a chapter for users. */
const FOR_CONTRIBUTORS = /^(contribut|architecture|hacking|development)/i;
const DOCUMENTATION =
  /^(.*?)(?:^|\/)(?:\.github|docs?|documentation)(?:\/(?:source|src|dev|development|internals|contributing))?$/i;
const OWN_BLOCK = /<!-- code-dna:start[\s\S]*?<!-- code-dna:end -->/g;
const FRONT_MATTER = /^\s*---\r?\n[\s\S]*?\n---/;
/** A folder with more rule files than this is named in their place. */
const MOST_RULE_FILES = 2;
const KIND_ORDER: Guide['kind'][] = ['agent-memory', 'guide', 'decisions'];

export const withoutOwnBlock = (text: string): string => text.replace(OWN_BLOCK, '');

/** Writing our block into a new file must not change the output, or the block would be stale at once. */
export function ownWordsOf(path: string, { tree }: Survey): string {
  // A link, such as CLAUDE.md to AGENTS.md, is no second guide.
  const result = tree.read(path, LIMITS.documentBytes);
  const text = result.status === 'read' ? decode(result.bytes).text : '';
  return withoutOwnBlock(text.replace(FRONT_MATTER, '')).trim();
}

export function findGuides(survey: Survey): Guide[] {
  const homes = new Set(['', ...survey.packages.map(({ directory }) => directory)]);
  const codeFolders = new Set([...homes, ...survey.production.flatMap(({ path }) => ancestorsOf(path))]);
  const guides = new Map<string, Guide['kind']>();
  for (const path of survey.tree.paths) {
    if (!DOCUMENT.test(path) || path.includes('/skills/')) continue;
    const name = baseOf(path);
    const folder = dirOf(path);
    const decisions = DECISIONS.exec(path)?.[1];
    if (MEMORY_FILE.test(name) || MEMORY_FOLDER.test(path)) {
      const home = path.replace(/(^|\/)(\.[^/]+\/.*|[^/]+)$/, '');
      if (codeFolders.has(home) && ownWordsOf(path, survey)) guides.set(path, 'agent-memory');
    } else if (decisions) {
      if (homes.has(decisions.replace(/(^|\/)(docs?|documentation|architecture)\/.*|(^|\/)[^/]+$/i, '')))
        guides.set(`${decisions}/`, 'decisions');
    } else if (GUIDE_NAME.test(name)) {
      const documented = DOCUMENTATION.exec(folder)?.[1];
      const isMeant =
        documented !== undefined &&
        (FOR_CONTRIBUTORS.test(name) || /^[A-Z_-]+\./.test(name) || folder.endsWith('.github'));
      if (homes.has(folder) || (isMeant && homes.has(documented))) guides.set(path, 'guide');
    }
  }
  for (const [folder, paths] of groupBy(guides.keys(), dirOf)) {
    if (paths.length <= MOST_RULE_FILES || !MEMORY_FOLDER.test(`${folder}/`)) continue;
    for (const path of paths) guides.delete(path);
    guides.set(`${folder}/`, 'agent-memory');
  }
  const depth = (path: string) => path.replace(/^(\.\w+|docs?)\/.*/, '').split('/').length;
  return Array.from(guides, ([path, kind]) => ({ path, kind })).sort(
    (a, b) =>
      depth(a.path) - depth(b.path) ||
      KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind) ||
      compareText(a.path, b.path),
  );
}
