// For the frameworks whose server is started by naming the application's script.
import type { Workbench } from '../../ecosystems/shared/commands.js';
import { relativeTo } from '../../model/paths.js';
import type { Descriptor } from '../framework.js';

interface Script {
  /** From the package's folder. */
  file: string;
  declares(...names: string[]): boolean;
}

export function serving(
  framework: string,
  start: (script: Script, bench: Workbench) => string | false,
): Descriptor['commands'] {
  return (bench) => {
    const { own, survey, frameworks, entryPoints } = bench;
    const [app] = entryPoints.flatMap(
      ({ kind, path }) => (kind === 'application' && path.endsWith('.py') && survey.fileAt.get(path)) || [],
    );
    if (!app || !frameworks.includes(framework)) return {};
    const declares = (...names: string[]) =>
      app.facts.symbols.some(({ name, parent }) => !parent && names.includes(name));
    return { dev: start({ file: relativeTo(app.path, own.directory), declares }, bench) };
  };
}
