// Opens the files that hold a brief, or are to.
import { join } from 'node:path';
import type { Agent } from '../agents/agent.js';
import { AGENTS } from '../agents/registry.js';
import { type Editable, openEditable } from '../host/editable.js';
import { kindOf, projectPath } from '../host/files.js';
import { unique } from '../model/collections.js';
import { DnaError } from '../model/errors.js';
import { dirOf, joinPath } from '../model/paths.js';
import { type Block, findBlock } from './block.js';
import { filesLoadedBy, hasImports, readText } from './loaded-files.js';

export interface ContextFile {
  path: string;
  file: Editable;
  block?: Block;
  /** What we put above the block when we make the file. */
  preamble?: string;
}

/** A link in an untrusted repository could otherwise have us append to a script. */
const CONTEXT_FILE = /^(?!(.*\/)?\.git\/)(.*\.(md|mdc|markdown)|(.*\/)?\.\w*rules)$/i;
/** Where it can make no links, as on most Windows machines, git checks one out as a file that holds its path. */
const LINK_AS_TEXT = /^[\w./-]+\.(md|mdc|markdown)$/i;
const MOST_LINKS = 8;

/** The file that `path` leads to; none if that is no context file of this project. */
function follow(root: string, path: string, linksLeft = MOST_LINKS): string | undefined {
  const real = projectPath(root, path);
  if (!real || !CONTEXT_FILE.test(real) || linksLeft === 0) return undefined;
  const text = readText(root, real);
  return LINK_AS_TEXT.test(text) ? follow(root, joinPath(dirOf(real), text), linksLeft - 1) : real;
}

export function requireContextFile(root: string, path: string): string {
  const real = follow(root, path);
  if (real) return real;
  throw new DnaError(`${path} is a link that leads to no Markdown file inside ${root}. Nothing was written.`);
}

const isFile = (root: string, path: string): boolean => kindOf(join(root, path)) === 'file';

export function targetPathOf(root: string, { target: { path, instead = [] } }: Agent): string {
  const isInRulesFolder = (each: string) =>
    dirOf(each) !== '' && kindOf(join(root, dirOf(each))) === 'directory';
  return [path, ...instead].find((each) => isFile(root, each)) ?? instead.find(isInRulesFolder) ?? path;
}

/** A new CLAUDE.md would make Claude Code stop reading the AGENTS.md beside it. */
function importPreamble(root: string, agent: Agent, text: string | undefined): string | undefined {
  const hidden = hasImports(agent) ? agent.loads[1]?.[0] : undefined;
  if (!hidden) return undefined;
  const preamble = `<!-- ${agent.name} reads this file in place of ${hidden}. -->\n@${hidden}\n\n`;
  const isNeeded =
    text === undefined
      ? filesLoadedBy(root, agent).includes(hidden)
      : text.replaceAll('\r', '').startsWith(preamble);
  return isNeeded ? preamble : undefined;
}

/** `path` has no link on the way. */
export function openContextFile(root: string, path: string): ContextFile {
  const file = openEditable(root, path);
  const owner = AGENTS.find(({ target }) => target.path === path || target.instead?.includes(path));
  const preamble = owner && (owner.target.preamble ?? importPreamble(root, owner, file.text));
  return { path, file, block: findBlock(file.text ?? '', path), preamble };
}

/** Files that are links to one file are that file, once. */
export function filesWithBrief(root: string, agents: readonly Agent[] = AGENTS): ContextFile[] {
  const paths = agents.flatMap((agent) => [
    agent.target.path,
    ...agent.loads.flat(),
    ...filesLoadedBy(root, agent),
  ]);
  return unique(unique(paths).flatMap((path) => follow(root, path) ?? []))
    .filter((path) => isFile(root, path))
    .map((path) => openContextFile(root, path))
    .filter(({ block }) => block);
}
