// The versions of its tools that a project asks for.
import { ecosystemOf } from '../../../ecosystems/registry.js';
import type { Workbench } from '../../../ecosystems/shared/commands.js';
import { toolVersion } from '../../../ecosystems/shared/setup.js';
import { fileIn, type Survey } from '../../../ecosystems/shared/survey.js';
import { groupBy } from '../../../model/collections.js';
import type { ToolVersion } from '../../../model/dna.js';
import { entriesAt, listAt, valueAt } from '../../../model/loose.js';
import type { CiJob } from '../automation/ci/job.js';
import { MISE_FILES } from '../automation/task-files.js';

const ASDF = '.tool-versions';
const SDKMAN = '.sdkmanrc';
const RANGE = /^[~^<>=!]|[|,]/;
/** Where asdf's name for a tool is not the tool's own. */
const PLUGINS = new Map([
  ['nodejs', 'node'],
  ['golang', 'go'],
  ['dotnet-core', 'dotnet'],
]);

/** What asdf, mise and SDKMAN install, whatever the language. */
function managed(survey: Survey): ToolVersion[] {
  const { documents } = survey;
  const mise = fileIn(survey, '', ...MISE_FILES);
  const pin = (name: string, version: unknown, source: string | undefined) =>
    /^[\w-]{1,30}$/.test(name) ? toolVersion(PLUGINS.get(name) ?? name, version, source) : [];
  return [
    ...entriesAt(mise && documents.toml(mise), 'tools').flatMap(([name, value]) => {
      const [first] = listAt(value);
      return pin(name, valueAt(first, 'version') ?? first, mise);
    }),
    ...Array.from((documents.text(ASDF) ?? '').matchAll(/^(\S+)[ \t]+(\S+)/gm)).flatMap(
      ([, name = '', version]) => pin(name, version, ASDF),
    ),
    ...Array.from((documents.text(SDKMAN) ?? '').matchAll(/^(\w+)=([\d.]+)/gm)).flatMap(
      ([, name = '', version]) => pin(name, version, SDKMAN),
    ),
  ];
}

/** What every job that installs a tool agrees on. YAML reads `3.10` as 3.1, so of numbers only whole ones count. */
function usedInCi(jobs: CiJob[]): ToolVersion[] {
  const all = jobs.flatMap(({ source, tools = [] }) =>
    tools.map(([tool, written]) => ({
      tool,
      source,
      version: Number.isInteger(written) ? String(written) : written,
    })),
  );
  return [...groupBy(all, ({ tool }) => tool)].flatMap(([tool, [first, ...others]]) =>
    others.every(({ version }) => version === first?.version)
      ? toolVersion(tool, first?.version, first?.source)
      : [],
  );
}

/** For each tool, the version that is pinned and then the range that is allowed. The packages' tools come first. */
export async function findToolVersions(
  survey: Survey,
  benches: Workbench[],
  jobs: CiJob[],
): Promise<ToolVersion[]> {
  const stated = await Promise.all(
    benches.map(({ own }) => ecosystemOf(own).toolVersions?.(own, survey) ?? []),
  );
  const own = [...stated.flat(), ...managed(survey)];
  // CI also installs tools for its own chores, so it speaks only for a language of the project.
  const isOpen = ({ tool }: ToolVersion) =>
    !own.some((each) => each.tool === tool) &&
    benches.some((bench) => (ecosystemOf(bench.own).runtime ?? bench.own.ecosystem) === tool);
  return [...groupBy([...own, ...usedInCi(jobs).filter(isOpen)], ({ tool }) => tool).values()].flatMap(
    (same) =>
      [false, true].flatMap((isRange) => same.find(({ version }) => RANGE.test(version) === isRange) ?? []),
  );
}
