import { valueAt } from '../../model/loose.js';
import { commandsIn, shellWord, type Toolchain } from '../shared/commands.js';

/** More than this are a collection, with no main one to run. */
const MOST_BINARIES = 8;

export const cargoCommands: Toolchain = ({ own, survey, parents, members, entryPoints }) => {
  if (parents.some((parent) => parent.members?.length)) return [];
  // Without the flag, a workspace whose root is a package builds and tests that package alone.
  const isWorkspace = Boolean(own.members?.length);
  const all = isWorkspace ? ' --workspace' : '';
  // A crate that offers `full` has most of its code, and of its tests, switched off without it.
  const main = members.find(({ name }) => name);
  const hasFull = main && valueAt(survey.documents.toml(main.path), 'features', 'full') !== undefined;
  const test = `cargo test${all}${hasFull ? ' --features full' : ''}`;
  const [first] = entryPoints;
  const binaries = entryPoints.filter(({ kind }) => kind === 'command');
  const run =
    binaries.length === 1 && !isWorkspace ? 'cargo run' : `cargo run --bin ${shellWord(first?.name ?? '')}`;
  // From a root that is a package, `--bin` looks in that package alone.
  const isReachable = !own.name || own.production.some(({ path }) => path === first?.path);
  return commandsIn(own.directory, own.path, {
    build: `cargo build${all}`,
    test,
    'test-one': isWorkspace && !hasFull ? 'cargo test -p <crate> <name>' : `${test} <name>`,
    lint: `cargo clippy${all} --all-targets`,
    typecheck: `cargo check${all}`,
    format: isWorkspace ? 'cargo fmt --all' : 'cargo fmt',
    dev: first?.kind === 'command' && isReachable && binaries.length <= MOST_BINARIES && run,
  });
};
