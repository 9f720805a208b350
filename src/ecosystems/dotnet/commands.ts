import { stringAt } from '../../model/loose.js';
import type { Manifest } from '../../model/manifest.js';
import { baseOf, dirOf, isWithin, relativeTo } from '../../model/paths.js';
import { commandsIn, shellWord, type Toolchain } from '../shared/commands.js';
import { dependsOn, fileAbove, type Package, type Survey } from '../shared/survey.js';

const BUILD_FILE = /\.(sln[xf]?|\w*proj)$/;
const TEST_PACKAGE = /^(Microsoft\.NET\.Test\.Sdk|xunit|NUnit|MSTest|TUnit)/i;

const isTestProject = ({ dependencies }: Manifest) =>
  dependencies.some(({ name }) => TEST_PACKAGE.test(name));
export const isOrchestrator = (own: Manifest): boolean =>
  own.plugins?.includes('Aspire.AppHost.Sdk') || dependsOn(own, 'Aspire.Hosting.AppHost');

/** Of the solutions that list a project, the one that lists the most. */
function solutionOf(own: Package, buildFiles: string[], { documents }: Survey): string | undefined {
  const size = (path: string) => documents.text(path)?.match(/\.csproj"/g)?.length ?? 0;
  const above = buildFiles.filter((path) => /\.slnx?$/.test(path) && isWithin(own.path, dirOf(path)));
  return (
    above
      .filter((path) => documents.text(path)?.includes(baseOf(own.path)))
      .sort((a, b) => size(b) - size(a))[0] ?? above[0]
  );
}

/** False for a file whose project a solution leaves out: a filter for its tests would pass, having run none. */
export function isBuiltBy(source: string, path: string, { manifests, documents }: Survey): boolean {
  const around = manifests.filter((each) => each.ecosystem === 'dotnet' && isWithin(path, each.directory));
  const listing = /\.slnx?$/.test(source) ? documents.text(source) : undefined;
  return !listing || around.length === 0 || around.some((each) => listing.includes(baseOf(each.path)));
}

/** The commands are those of the solution that holds the project, so its projects all give the same ones. */
export const dotnetCommands: Toolchain = ({ own, survey }) => {
  const buildFiles = survey.tree.paths.filter((path) => BUILD_FILE.test(path));
  const solution = solutionOf(own, buildFiles, survey);
  const source = solution ?? own.path;
  const directory = dirOf(source);
  // With more than one candidate in the folder, dotnet refuses to choose.
  const isAlone = buildFiles.filter((path) => dirOf(path) === directory).length === 1;
  const target = isAlone ? '' : ` ${shellWord(baseOf(source))}`;
  const tests = solution
    ? undefined
    : survey.manifests.find((each) => each.ecosystem === 'dotnet' && isTestProject(each));
  const tested = tests ? ` ${shellWord(tests.path)}` : target;
  // The newer test platform takes no bare path.
  const settings = fileAbove(survey, directory, 'global.json');
  const isPlatform =
    settings && stringAt(survey.documents.json(settings), 'test', 'runner') === 'Microsoft.Testing.Platform';
  const test = `dotnet test${isPlatform && tested ? (solution ? ' --solution' : ' --project') : ''}${tested}`;
  const program =
    survey.packages.find((each) => isOrchestrator(each) && isWithin(each.path, directory)) ??
    (own.plugins?.includes('Microsoft.NET.Sdk.Web') && own);
  return [
    ...commandsIn(directory, source, {
      install: `dotnet restore${target}`,
      build: `dotnet build${target}`,
      format: `dotnet format${target}`,
      dev:
        program &&
        (program.path === source && isAlone
          ? 'dotnet run'
          : `dotnet run --project ${shellWord(relativeTo(program.path, directory))}`),
    }),
    ...commandsIn(
      tests ? '' : directory,
      source,
      solution || tests ? { test, 'test-one': `${test} --filter "FullyQualifiedName~<name>"` } : {},
    ),
  ];
};
