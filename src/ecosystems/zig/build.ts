// build.zig is a program, so the modules, executables and steps that it writes out are read from the text.
import { dirOf, joinPath, stemOf } from '../../model/paths.js';
import { captures } from '../../model/text.js';
import { type ManifestSource, withoutComments } from '../shared/manifest.js';

const ROOT_FILE = /source_file\s*=[^"\n]{0,80}"([\w./-]+\.zig)"/;
const VARIABLE = /\b(?:const|var) (\w+)(?:: [\w.*]+)? = [^;]*$/;
const NAMED_HERE = /\badd(?:Module|AnonymousImport|AnonymousModule)\(\s*"([^"]+)"/;
const IMPORTED =
  /(?:\.name = |\badd(?:Import|Module)\()"([^"]+)",\s*(?:\.module = )?(?:\w+\.)*(\w+)\s*[,})]/g;

export interface Build {
  /** The name that `@import` takes → the module's root file. */
  modules: Map<string, string>;
  /** Those that other packages can import. */
  published: [name: string, file: string][];
  executables: [name: string | undefined, file: string][];
  /** The modules of its dependencies, by the names that they are imported under. */
  foreign: Set<string>;
  steps: string[];
}

export function readBuild(path: string, { documents }: ManifestSource): Build {
  const code = withoutComments(documents.text(path), '//');
  const statements = code.split(';').map((text) => {
    const written = ROOT_FILE.exec(text)?.[1];
    return { text, variable: VARIABLE.exec(text)?.[1], file: written && joinPath(dirOf(path), written) };
  });
  const files = new Map<string | undefined, string>();
  const fetched = new Set<string | undefined>();
  const build: Build = {
    modules: new Map(),
    published: [],
    executables: [],
    foreign: new Set(captures(code, /\.module\("([^"]+)"\)/g)),
    steps: captures(code, /\.step\(\s*"([\w:.-]+)"/g),
  };
  for (const { text, variable, file } of statements) {
    if (/\.module\("/.test(text) && !file) fetched.add(variable);
    if (file && variable) files.set(variable, file);
    const name = NAMED_HERE.exec(text)?.[1];
    if (file && name) build.modules.set(name, file);
    if (file && name && /\bb\.addModule\(/.test(text)) build.published.push([name, file]);
    const root =
      text.includes('addExecutable(') && (file ?? files.get(/\.root_module = (\w+),/.exec(text)?.[1]));
    if (root) build.executables.push([/\.name = "([\w.-]+)"/.exec(text)?.[1], root]);
  }
  for (const [, name = '', variable] of code.matchAll(IMPORTED)) {
    // A module that a helper function returns is mostly named after its file.
    const file =
      files.get(variable) ?? statements.find((each) => each.file && stemOf(each.file) === name)?.file;
    if (fetched.has(variable)) build.foreign.add(name);
    else if (file && !build.modules.has(name)) build.modules.set(name, file);
  }
  return build;
}
