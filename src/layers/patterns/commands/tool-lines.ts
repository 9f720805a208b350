// Turns a tool's line from CI or a guide into a command that a person can run, or refuses it.
import { ecosystemOf } from '../../../ecosystems/registry.js';
import type { Workbench } from '../../../ecosystems/shared/commands.js';
import { isWithin, joinPath } from '../../../model/paths.js';
import type { Scene, ToolCall } from './calls.js';
import { sortArguments } from './options.js';

/** Paths that hold less of the package's files than this make the line a check of one corner. */
const LEAST_COVERED = 0.5;

function coversPackage(paths: string[], { tool }: ToolCall, { members }: Workbench): boolean {
  const wanted = tool.aim === 'test' ? 'test' : 'production';
  const files = members.flatMap((member) => member.files).filter(({ category }) => category === wanted);
  const covered = files.filter(({ path }) => paths.some((folder) => isWithin(path, folder)));
  return covered.length > 0 && covered.length >= files.length * LEAST_COVERED;
}

export function commandFor(call: ToolCall, { survey, homes, benches }: Scene): string | undefined {
  const home = homes.get(call.directory);
  // Some toolchains are run from a folder above their packages.
  const bench = [
    ...(home?.benches ?? []),
    ...(home?.ecosystems.includes(call.ecosystem) ? benches : []),
  ].find(({ own }) => own.ecosystem === call.ecosystem && isWithin(own.directory, call.directory));
  if (bench && call.tool.fix) return call.tool.fix;
  if (!bench || !call.isPlain || call.tool.keeps === undefined) return undefined;
  const pathOf = (word: string) => joinPath(call.directory, word);
  const paths: string[] = [];
  const { kept, rest } = sortArguments(call.arguments, call.tool, (word) => {
    const path = pathOf(word);
    const isThere = !word.startsWith('-') && survey.tree.paths.some((each) => isWithin(each, path));
    if (isThere) paths.push(path);
    return isThere;
  });
  const namesMissingFile = kept.some(
    (word) => /^[^-].*\w\.[a-z]+$/.test(word) && !survey.tree.has(pathOf(word)),
  );
  if (rest.length > 0 || namesMissingFile || (paths.length > 0 && !coversPackage(paths, call, bench)))
    return undefined;
  const line = [...call.head, ...kept].join(' ').replace(/ --$/, '');
  const launch = ecosystemOf(bench.own).vocabulary?.launch;
  if (launch) return launch(line, call.name, bench);
  // A program in a folder, such as one that CI has downloaded, must be the repository's own.
  return call.head.every((word) => !word.includes('/') || survey.tree.has(pathOf(word))) ? line : undefined;
}
