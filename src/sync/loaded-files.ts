// Which context files an agent reads when it starts in a project.
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import type { Agent } from '../agents/agent.js';
import { decode } from '../host/decode.js';
import { kindOf, projectPath, readRegularFile } from '../host/files.js';
import { LIMITS } from '../model/limits.js';
import { baseOf, dirOf, joinPath } from '../model/paths.js';
import { captures } from '../model/text.js';

/** An `@` in code is no import. */
const CODE = /^ {0,3}```[\s\S]*?^ {0,3}```|`[^`\n]*`/gm;
const IMPORT = /(?:^|\s)@([\w./-]*\w)/g;

export function readText(root: string, path: string): string {
  const result = readRegularFile(join(root, path), LIMITS.documentBytes);
  return result.status === 'read' ? decode(result.bytes).text : '';
}

export const hasImports = (agent: Agent): boolean => agent.contextFiles.some(({ imports }) => imports);

function namesInSettings(root: string, { loadsSetting }: Agent): string[] {
  if (!loadsSetting) return [];
  const value = loadsSetting.keys.reduce((at, key) => at?.[key], parse(readText(root, loadsSetting.file)));
  return [value].flat().filter((name) => typeof name === 'string' && baseOf(name) === name);
}

/** By their real paths, with what they import. Those in `planned` count as written. */
export function filesLoadedBy(root: string, agent: Agent, planned: readonly string[] = []): string[] {
  const existing = (paths: string[]) =>
    paths
      .flatMap((path) => projectPath(root, path) ?? [])
      .filter((path) => planned.includes(path) || kindOf(join(root, path)) === 'file');
  const named = namesInSettings(root, agent);
  const groups = named.length > 0 ? [named] : agent.loads;
  const loaded = new Set(groups.map(existing).find((group) => group.length > 0));
  for (const path of hasImports(agent) ? loaded : []) {
    const imports = captures(readText(root, path).replace(CODE, ''), IMPORT);
    for (const each of existing(imports.map((name) => joinPath(dirOf(path), name)))) loaded.add(each);
  }
  return [...loaded];
}
