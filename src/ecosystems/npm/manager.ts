// Which package manager a JavaScript package uses, and how that one is spoken to.
import { stringAt } from '../../model/loose.js';
import { ancestorsOf, joinPath } from '../../model/paths.js';
import { fileIn, type Package, type Survey } from '../shared/survey.js';

export interface Manager {
  /** The file that names it. */
  source: string;
  install(folder: string): string;
  /** Runs a script, with more arguments if given. */
  run(script: string, rest?: string): string;
  /** Runs an installed program. */
  exec(command: string): string;
}

const EXEC = { pnpm: 'pnpm exec', yarn: 'yarn', bun: 'bunx', npm: 'npx' };
type Name = keyof typeof EXEC;

const NPM_LOCKS = ['package-lock.json', 'npm-shrinkwrap.json'];
const SIGNS: [Name, string[]][] = [
  ['pnpm', ['pnpm-lock.yaml', 'pnpm-workspace.yaml']],
  ['bun', ['bun.lock', 'bun.lockb']],
  ['yarn', ['yarn.lock', '.yarnrc.yml']],
  ['npm', NPM_LOCKS],
];

function namedIn(folder: string, survey: Survey): [Name, source: string] | undefined {
  const manifest = joinPath(folder, 'package.json');
  const json = survey.documents.json(manifest);
  const field = stringAt(json, 'packageManager') ?? stringAt(json, 'devEngines', 'packageManager', 'name');
  const [declared] = SIGNS.find(([name]) => name === field?.split('@')[0]) ?? [];
  if (declared) return [declared, manifest];
  for (const [name, files] of SIGNS) {
    const source = fileIn(survey, folder, ...files);
    if (source) return [name, source];
  }
  return undefined;
}

export function managerOf(own: Package, survey: Survey): Manager {
  const [name, source] = ancestorsOf(own.path)
    .map((folder) => namedIn(folder, survey))
    .find((found) => found !== undefined) ?? ['npm', own.path];
  return {
    source,
    install: (folder) =>
      name === 'npm' && fileIn(survey, folder, ...NPM_LOCKS) ? 'npm ci' : `${name} install`,
    run(script, rest) {
      // `bun test` starts Bun's own runner and not the script.
      const isShort = name !== 'bun' && (script === 'test' || script === 'start');
      return [name, !isShort && 'run', script, rest && name === 'npm' && '--', rest]
        .filter(Boolean)
        .join(' ');
    },
    exec: (command) => `${EXEC[name]} ${command}`,
  };
}
