// Asks the C# compiler which declaration each name binds to. Its libraries come with the .NET SDK, so the judge is
// compiled against them directly and nothing is taken from NuGet.
import { copyFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { askProgram, besideJudges, findProgram, inScratchFolder, run } from './shared/programs.js';

export const languages = ['csharp'];
export const needs = ['dotnet'];

const ROSLYN = ['Microsoft.CodeAnalysis.dll', 'Microsoft.CodeAnalysis.CSharp.dll'];

const inside = (folder) => readdirSync(folder).map((name) => join(folder, name));
const newestIn = (folder) =>
  inside(folder)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1);

export function judge(root, files) {
  const home = dirname(findProgram('dotnet'));
  const compiler = join(newestIn(join(home, 'sdk')), 'Roslyn', 'bincore');
  const [core, web] = ['NETCore', 'AspNetCore'].map((pack) =>
    newestIn(join(newestIn(join(home, 'packs', `Microsoft.${pack}.App.Ref`)), 'ref')),
  );
  return inScratchFolder((folder) => {
    const program = join(folder, 'judge.dll');
    for (const name of ROSLYN) copyFileSync(join(compiler, name), join(folder, name));
    copyFileSync(join(compiler, 'csc.runtimeconfig.json'), join(folder, 'judge.runtimeconfig.json'));
    const references = [...inside(core), ...inside(folder)].filter((path) => path.endsWith('.dll'));
    const flags = [...references.map((path) => `-r:${path}`), `-out:${program}`];
    run('dotnet', [join(compiler, 'csc.dll'), '-nologo', ...flags, besideJudges('Roslyn.cs')]);
    return askProgram('dotnet', [program, core, web], root, files);
  });
}
