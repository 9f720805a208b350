import type { Command } from '../../model/dna.js';
import { baseOf, isWithin } from '../../model/paths.js';
import { commandsIn, shellWord, type Toolchain } from '../shared/commands.js';
import { dependsOn, fileIn, linesOf, type Package, type Survey } from '../shared/survey.js';
import type { Vocabulary } from '../shared/vocabulary.js';

/** The tools that need no rockspec, each by the file that sets it up. */
function toolCommands(survey: Survey, folder: string, own?: Package): Command[] {
  const at = (...names: string[]) => fileIn(survey, folder, ...names);
  const spec = survey.files.find(
    ({ path }) => isWithin(path, folder) && /(^|\/)spec\/.*_spec\.lua$/.test(path),
  );
  // The specs of a Neovim plugin need the editor around them, unless busted is set up to start it.
  const needsEditor = survey.production.some(({ facts }) => facts.uses?.includes('vim'));
  const busted =
    at('.busted') ?? (needsEditor ? undefined : own && dependsOn(own, 'busted') ? own.path : spec?.path);
  const from = (source: string | undefined, recipes: Parameters<typeof commandsIn>[2]) =>
    source ? commandsIn(folder, source, recipes) : [];
  return [
    ...from(busted, { test: 'busted', 'test-one': 'busted <file>' }),
    ...from(at('.luacheckrc'), { lint: 'luacheck .' }),
    ...from(at('.luacheckrc') ? undefined : at('selene.toml'), { lint: 'selene .' }),
    ...from(at('stylua.toml', '.stylua.toml'), { format: 'stylua .' }),
  ];
}

export const luarocksCommands: Toolchain = ({ own, survey }) => {
  const file = shellWord(baseOf(own.path));
  return [
    ...commandsIn(own.directory, own.path, {
      install: own.dependencies.length > 0 && `luarocks install --only-deps ${file}`,
      build: `luarocks make ${file}`,
    }),
    ...toolCommands(survey, own.directory, own),
  ];
};

export function luaCommandsAtRoot(survey: Survey): Command[] {
  const lua = survey.production.filter(({ language }) => language === 'lua');
  const isMain = linesOf(lua) * 2 > linesOf(survey.production);
  return isMain && !survey.packages.some(({ ecosystem }) => ecosystem === 'luarocks')
    ? toolCommands(survey, '')
    : [];
}

export const LUA_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'luarocks install|luarocks deps', aim: 'install' },
    { starts: 'luarocks make|luarocks build', aim: 'build' },
    { starts: 'busted|luarocks test', aim: 'test' },
    { starts: 'nvim', aim: 'test', when: /Busted|MiniTest|tests?\// },
    { starts: 'luacheck|selene', aim: 'lint' },
    { starts: 'stylua', aim: 'check-format', when: /--check|-c\b/ },
    { starts: 'stylua', aim: 'format' },
  ],
};
