// Gives each subcommand its full name, by following the commands that it is put under, across files.
import { COMMAND_FILES } from '../../../frameworks/registry.js';
import { theOnly } from '../../../languages/shared/name-index.js';
import { append, compareText } from '../../../model/collections.js';
import type { InterfaceEntry } from '../../../model/dna.js';
import { baseOf, dirOf, stemOf } from '../../../model/paths.js';
import type { SourceFile } from '../../../model/source-file.js';
import { type CommandFact, PROGRAM_NAME } from '../../../model/system-facts.js';
import type { Origins } from '../origins.js';

interface Command extends CommandFact {
  path: string;
  above?: Command;
}

/** No command line is deeper, so this is a loop. */
const DEEPEST = 12;

function createLookUp(commands: Command[], origins: Origins) {
  const byId = new Map<string, Command[]>();
  for (const command of commands) for (const id of command.ids) append(byId, id, command);
  const declaredIn = (path: string | undefined, id = '') => byId.get(id)?.find((each) => each.path === path);

  return (file: SourceFile, reference: string): Command | undefined => {
    const [id = '', qualifier] = reference.split('.').reverse();
    if (qualifier === undefined) {
      const origin = origins.ofLocal(file.path, id);
      const known = declaredIn(file.path, id) ?? declaredIn(origin?.path, origin?.symbol?.name);
      if (known || id.startsWith('@')) return known;
    }
    const namesakes = byId.get(id) ?? [];
    const near = namesakes.filter(({ path }) => dirOf(path) === dirOf(file.path));
    const linked = namesakes.filter(({ path }) => file.links.some(({ to }) => to === path));
    if (qualifier === undefined) return theOnly(linked) ?? theOnly(near);
    const imported = file.facts.imports.find(({ names }) =>
      names.some(({ as }) => as === qualifier),
    )?.specifier;
    const isQualified = ({ path }: Command) =>
      imported?.endsWith(dirOf(path) || path) ||
      (!imported?.includes('/') && [stemOf(path), baseOf(dirOf(path))].includes(qualifier));
    return (
      declaredIn(origins.ofLocal(file.path, qualifier)?.path, id) ??
      theOnly(linked.filter(isQualified)) ??
      theOnly(linked)
    );
  };
}

function entryOf(command: Command): InterfaceEntry[] {
  const chain = [command];
  for (let above = command.above; above && chain.length < DEEPEST; above = above.above) chain.unshift(above);
  const [top = command] = chain;
  // The top is the program, unless it is known to be under one.
  const below = top.of === undefined ? chain.slice(1) : chain;
  const isAdrift = top.of === undefined && top.parent !== undefined;
  if (!command.name || below.length === 0 || top.above || isAdrift) return [];
  const name = below.flatMap((each) => each.name ?? []).join(' ');
  return [{ kind: 'command', name, group: top.of ?? top.name, path: command.path, line: command.line }];
}

function byPath({ path }: SourceFile): InterfaceEntry[] {
  return COMMAND_FILES.flatMap(({ folder, pattern, program }) => {
    const name = path.includes(folder) && pattern.exec(path)?.[1];
    return name ? { kind: 'command' as const, name, group: program, path, line: 1 } : [];
  });
}

export function findCommands(production: readonly SourceFile[], origins: Origins): InterfaceEntry[] {
  const files = production.filter(({ facts }) => facts.commands || facts.attachments);
  const own = files.map(
    ({ path, facts }) => facts.commands?.map((fact): Command => ({ ...fact, path })) ?? [],
  );
  const lookUp = createLookUp(own.flat(), origins);
  files.forEach((file, index) => {
    for (const command of own[index] ?? []) if (command.parent) command.above = lookUp(file, command.parent);
  });
  for (const file of files) {
    for (const { parent, child, name } of file.facts.attachments ?? []) {
      const [above, command] = [lookUp(file, parent), lookUp(file, child)];
      if (!command || command === above || command.above) continue;
      command.name = name ?? command.name;
      if (above) command.above = above;
      else if (PROGRAM_NAME.test(parent)) command.of ??= '';
      else command.parent ??= parent;
    }
  }
  return [...own.flat().flatMap(entryOf), ...production.flatMap(byPath)].sort(
    (a, b) => compareText(a.group ?? '', b.group ?? '') || compareText(a.name, b.name),
  );
}
