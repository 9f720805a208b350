// The programs that run a project's own named tasks: how each is called, and where its tasks are defined.
import type { Documents } from '../../host/documents.js';
import { entriesAt, listAt, stringsAt, valueAt } from '../../model/loose.js';
import { captures, wordSet } from '../../model/text.js';

export interface Tasks {
  /** Name → what it runs, by which a renamed one is recognised. */
  steps: Map<string, string>;
  /** It may have more than can be read from this file. */
  isOpen?: boolean;
}

export interface Call {
  name: string;
  /** The word can be nothing but a task; `yarn tsc` may be a program. */
  isSure: boolean;
}

export interface Runner {
  programs: string[];
  /** What it calls a task. */
  noun: string;
  files: RegExp;
  /** A file's tasks can be called from its folder only, whereas a Makefile may include another. */
  isPerFolder?: boolean;
  /** Flags that take a value, and so send the call to another package or file. */
  redirects: RegExp;
  /** `words` are those of the arguments that are no flags. */
  calls(words: string[], program: string, all: string[]): Call[];
  read(path: string, documents: Documents): Tasks | Promise<Tasks>;
}

const sure = (name: string | undefined): Call[] => (name ? [{ name, isSure: true }] : []);

function tasksAt(document: unknown, ...keys: string[]): Tasks {
  const steps = new Map(entriesAt(document, ...keys).map(([name, step]) => [name, JSON.stringify(step)]));
  return { steps, isOpen: document === undefined };
}

/** Each line that `head` matches, with the indented lines under it. */
function rulesIn(text: string, head: (line: string) => string[]): Map<string, string> {
  const steps = new Map<string, string>();
  let names: string[] = [];
  for (const line of text.replaceAll('\\\n', ' ').split('\n')) {
    const isStep = /^\s/.test(line);
    if (!isStep) names = head(line);
    for (const name of names) steps.set(name, (steps.get(name) ?? '') + (isStep ? line : ''));
  }
  return steps;
}

/** Names that scripts have and installed programs do not. */
const USUAL_SCRIPT =
  /:|^(build|test|lint|dev|start|format|fmt|check|type-?check|e2e|preview|clean|deploy|release|coverage)(-|$)/;
const BUILT_IN =
  wordSet(`install i add remove update upgrade up ci exec dlx x create init link publish pack audit outdated
  list ls why info version config store cache setup env prune rebuild patch workspaces set`);

const packageScripts: Runner = {
  programs: ['npm', 'pnpm', 'yarn', 'bun'],
  noun: 'script',
  files: /(^|\/)package\.json$/,
  isPerFolder: true,
  redirects: /^(--prefix|--filter|-F|--workspace|-w|-C|--dir|--cwd)$/,
  calls(words, program) {
    const [first = '', second] = program === 'yarn' && words[0] === 'workspace' ? words.slice(2) : words;
    const isRun = first === 'run' || first === 'run-script';
    if (program === 'npm') return sure(isRun ? second : /^(test|start)$/.exec(first)?.[0]);
    const name = isRun ? second : first;
    const isOwn =
      BUILT_IN.has(first) || /^(bun (test|build)|pnpm deploy|yarn check)$/.test(`${program} ${first}`);
    if (!name || isOwn || /\/|\.[cm]?[jt]sx?$/.test(name)) return [];
    return [{ name, isSure: USUAL_SCRIPT.test(name) || (isRun && program === 'pnpm') }];
  },
  read: (path, documents) => tasksAt(documents.json(path), 'scripts'),
};

const make: Runner = {
  programs: ['make', 'gmake'],
  noun: 'target',
  files: /(^|\/)(GNUm|M|m)akefile(\.\w+)?$|\.(mk|make)$/,
  redirects: /^(-C|-f|--directory|--file)$/,
  calls: (words) =>
    words
      .filter((word) => !/=|^\d+$|[./]/.test(word))
      .slice(0, 1)
      .flatMap(sure),
  read(path, documents) {
    const text = documents.text(path) ?? '';
    const steps = rulesIn(text, (line) => /^([^#:=]+):(?!:?=)/.exec(line)?.[1]?.trim().split(/\s+/) ?? []);
    // A pattern or a variable can stand for any target that has no extension, and so can a file from elsewhere.
    const isOpen =
      [...steps.keys()].some((name) => /^[\w-]*%[\w-]*$/.test(name) || /^\$.*S[)}]$/.test(name)) ||
      /^-?include (?![\w/-]*(\.(mk|make|env)|Makefile[.\w]*)$)|\$\(eval |^\.DEFAULT:|@\w+@/m.test(text);
    return { steps, isOpen };
  },
};

const just: Runner = {
  programs: ['just'],
  noun: 'recipe',
  files: /(^|\/)\.?justfile$|\.just$/i,
  redirects: /^(-f|--justfile|-d|--working-directory)$/,
  calls: (words) => sure(words.find((word) => !word.includes('='))?.split('::')[0]),
  read(path, documents) {
    const head = (line: string) =>
      /^(?:alias |mod\?? )([\w-]+)|^@?([\w-]+)(?![\w-])[^:]*:(?!=)/.exec(line)?.slice(1) ?? [];
    return { steps: rulesIn(documents.text(path) ?? '', (line) => head(line).filter(Boolean)) };
  },
};

const task: Runner = {
  programs: ['task'],
  noun: 'task',
  files: /(^|\/)taskfile(\.\w+)?\.ya?ml$/i,
  redirects: /^(-d|--dir|-t|--taskfile)$/,
  calls: (words) => sure(words.find((word) => !word.includes('='))),
  async read(path, documents) {
    const document = await documents.yaml(path);
    const { steps, isOpen } = tasksAt(document, 'tasks');
    const hasMore = [...steps].some(([name, step]) => name.includes('*') || step.includes('"aliases"'));
    return { steps, isOpen: isOpen || hasMore || valueAt(document, 'includes') !== undefined };
  },
};

const deno: Runner = {
  programs: ['deno'],
  noun: 'task',
  files: /(^|\/)(deno\.jsonc?|package\.json)$/,
  redirects: /^(--cwd|--filter|--config|-c)$/,
  calls: ([first, second]) => (first === 'task' ? sure(second) : []),
  read: (path, documents) =>
    tasksAt(documents.json(path), path.endsWith('package.json') ? 'scripts' : 'tasks'),
};

const composer: Runner = {
  programs: ['composer'],
  noun: 'script',
  files: /(^|\/)composer\.json$/,
  redirects: /^(-d|--working-dir)$/,
  calls: ([first = '', second]) =>
    /^run(-script)?$/.test(first)
      ? sure(second)
      : [{ name: first, isSure: /^(test|lint|dev|format)\b/.test(first) }],
  read: (path, documents) => tasksAt(documents.json(path), 'scripts'),
};

/** `uv run x` starts any installed program, so only history can tell that `x` was the project's own. */
const pythonScripts: Runner = {
  programs: ['uv', 'poetry', 'pdm', 'poe'],
  noun: 'script',
  files: /(^|\/)pyproject\.toml$/,
  redirects: /^(--with|--project|--directory|--package|--group|--extra|--python|-p)$/,
  calls(words, program) {
    const name = program === 'poe' ? words[0] : words[0] === 'run' && words[words[1] === 'poe' ? 2 : 1];
    return name && !/[./]/.test(name) ? [{ name, isSure: false }] : [];
  },
  read(path, documents) {
    const tables = ['project.scripts', 'tool.poetry.scripts', 'tool.pdm.scripts', 'tool.poe.tasks'];
    return {
      steps: new Map(tables.flatMap((key) => [...tasksAt(documents.toml(path), ...key.split('.')).steps])),
    };
  },
};

/** `-p` also takes a dependency, and a binary needs no entry; so here too it takes history. */
const cargo: Runner = {
  programs: ['cargo'],
  noun: 'package or binary',
  files: /(^|\/)Cargo\.toml$/,
  redirects: /^--manifest-path$/,
  calls: (_, __, all) =>
    all.flatMap((name, at) =>
      /^(-p|--package|--bin)$/.test(all[at - 1] ?? '') ? { name, isSure: false } : [],
    ),
  read(path, documents) {
    const document = documents.toml(path);
    const names = [...listAt(document, 'package'), ...listAt(document, 'bin')].flatMap((each) =>
      stringsAt(each, 'name'),
    );
    return { steps: new Map(names.map((name) => [name, ''])) };
  },
};

/** Gems bring tasks of their own. A task is known by its last part, since namespaces are blocks of Ruby. */
const rake: Runner = {
  programs: ['rake', 'rails', 'bin/rake', 'bin/rails'],
  noun: 'task',
  files: /(^|\/)Rakefile$|\.rake$/,
  redirects: /^-f$/,
  calls: ([first = '']) =>
    /^(db|test|assets):|^\w*$/.test(first)
      ? []
      : [{ name: first.replace(/\[.*/, '').split(':').at(-1) ?? '', isSure: false }],
  read(path, documents) {
    const names = captures(documents.text(path) ?? '', /\btask[ (]:?["']?(?:\w+:(?=\w))*(\w+)/g);
    return { steps: new Map(names.map((name) => [name, ''])) };
  },
};

export const RUNNERS: readonly Runner[] = [
  packageScripts,
  make,
  just,
  task,
  deno,
  composer,
  pythonScripts,
  cargo,
  rake,
];
