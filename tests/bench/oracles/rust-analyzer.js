// Asks rust-analyzer where each name is defined, through its LSIF index. It is given the workspace's own crates with
// every feature on and no outside dependency, and runs no build script. It needs the standard library's source.
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inScratchFolder, run } from './shared/programs.js';

export const languages = ['rust'];
export const needs = ['rust-analyzer', 'cargo', 'rustc'];

const isLibrary = ({ kind }) => kind.some((each) => /lib$|proc-macro/.test(each));
const crateName = (name) => name.replaceAll('-', '_');

/** The workspace as a rust-project.json, which spares rust-analyzer from asking a registry. */
function describeProject(root) {
  const { packages } = JSON.parse(
    run('cargo', ['metadata', '--no-deps', '--offline', '--format-version=1'], { cwd: root }),
  );
  const targets = packages.flatMap((owner) => owner.targets.map((target) => ({ ...target, owner })));
  const crates = targets.map((target) => {
    const { owner } = target;
    const deps = targets.flatMap((other, crate) => {
      if (other === target || !isLibrary(other)) return [];
      const stated = owner.dependencies.find(
        ({ path, kind }) =>
          path === dirname(other.owner.manifest_path) && !(kind === 'dev' && isLibrary(target)),
      );
      return stated || other.owner === owner ? { crate, name: crateName(stated?.rename ?? other.name) } : [];
    });
    return {
      root_module: target.src_path,
      edition: target.edition,
      deps,
      cfg: ['test', 'debug_assertions', ...Object.keys(owner.features).map((name) => `feature="${name}"`)],
      is_workspace_member: true,
      source: { include_dirs: [root], exclude_dirs: [join(root, 'target')] },
    };
  });
  const sysroot = run('rustc', ['--print', 'sysroot']).trim();
  const sysroot_src = process.env.RUST_SRC_PATH ?? join(sysroot, 'lib/rustlib/src/rust/library');
  return { sysroot, sysroot_src, crates };
}

/** Each name in the index: its file, its place, and the file of its definition. */
function namesIn(index, root) {
  const [vertices, next, homes] = [new Map(), new Map(), new Map()];
  const contents = [];
  for (const line of index.split('\n').filter(Boolean)) {
    const entry = JSON.parse(line);
    if (entry.label === 'document' || entry.label === 'range') vertices.set(entry.id, entry);
    else if (entry.label === 'next' || entry.label === 'textDocument/definition')
      next.set(entry.outV, entry.inV);
    else if (entry.label === 'item') homes.set(entry.outV, entry.document);
    else if (entry.label === 'contains') contents.push(entry);
  }
  const pathOf = (id) => id !== undefined && relative(root, fileURLToPath(vertices.get(id).uri));
  return contents.flatMap(({ outV, inVs }) =>
    inVs.map((id) => ({
      ...vertices.get(id),
      from: pathOf(outV),
      to: pathOf(homes.get(next.get(next.get(id)))),
    })),
  );
}

/** Not an operator, a member of a value or type, a method that is being implemented, or a module on a path's way. */
function isNamedOutright(line, { start, end }) {
  const before = line.slice(0, start.character);
  const [name, after] = [line.slice(start.character, end.character), line.slice(end.character)];
  if (!/^\w+$/.test(name) || name === 'Self' || /^\s*\/\//.test(line)) return false;
  if (/((?<!\.)\.|(\b[A-Z]\w*|>)::|\b(fn|type|const) )$/.test(before) || /^:(?!:)/.test(after)) return false;
  return !(/^[a-z_]/.test(name) && /^::(?![*<])/.test(after));
}

export function judge(root, files) {
  const index = inScratchFolder((folder) => {
    writeFileSync(join(folder, 'rust-project.json'), JSON.stringify(describeProject(root)));
    return run('rust-analyzer', ['lsif', folder], { env: { ...process.env, CARGO_NET_OFFLINE: 'true' } });
  });
  const lines = new Map(files.map(({ path }) => [path, readFileSync(join(root, path), 'utf8').split('\n')]));
  const names = namesIn(index, root).filter(({ from, to }) => lines.has(from) && lines.has(to));
  const [edges, optional] = [[], []];
  for (const name of names.filter(({ from, to }) => from !== to)) {
    const line = lines.get(name.from)[name.start.line];
    // `pub(crate)` says who may use an item, and uses nothing itself.
    if (line.slice(0, name.start.character).endsWith('pub(')) continue;
    (isNamedOutright(line, name) ? edges : optional).push([name.from, name.to]);
  }
  return { sources: [...new Set(names.map(({ from }) => from))], edges, optional };
}
