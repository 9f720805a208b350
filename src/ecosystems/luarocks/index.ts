import type { Ecosystem } from '../ecosystem.js';
import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';
import { fromTable } from '../shared/formatters.js';
import { byFiles } from '../shared/run-tests.js';
import { toolVersion } from '../shared/setup.js';
import { LUA_VOCABULARY, luaCommandsAtRoot, luarocksCommands } from './commands.js';
import { requirementsOf, rockspec, rockspecCode, scriptsOf } from './manifest.js';

const entryPoints: EntryPointFinder = (own, survey) => {
  const scripts = scriptsOf(rockspecCode(own.path, survey));
  // The rock `lua-resty-http` has the module `resty.http`, and `oil.nvim` has `oil`.
  const plain = (own.name ?? '').replace(/^(lua|nvim)-|[.-](lua|nvim)$/g, '');
  const modules = [own.name ?? '', plain, plain.replace('-', '/')];
  const isThere = (module: string) =>
    ['lua/', 'src/', 'lib/', ''].flatMap((root) => [`${root}${module}.lua`, `${root}${module}/init.lua`]);
  return [
    ...scripts.flatMap(([name, file]) => declaredEntry(own, survey, 'command', name, file)),
    ...modules
      .flatMap((module) =>
        declaredEntry(own, survey, 'library', module.replace('/', '.'), ...isThere(module)),
      )
      .slice(0, 1),
  ];
};

const runBusted = byFiles(/^busted /, '<file>');

export const luarocks: Ecosystem = {
  id: 'luarocks',
  families: ['lua'],
  manifest: rockspec,
  folders: { installed: ['lua_modules', '.luarocks'] },
  isLibrary: () => true,
  commands: luarocksCommands,
  commandsAtRoot: luaCommandsAtRoot,
  vocabulary: LUA_VOCABULARY,
  toolVersions({ path }, survey) {
    const required = requirementsOf(rockspecCode(path, survey), 'dependencies').find(
      ([name]) => name === 'lua',
    );
    return toolVersion('lua', required?.[1].replace('==', ''), path);
  },
  entryPoints,
  runTests: runBusted,
  runTestsAtRoot: runBusted,
  usage: {
    bindsModules: true,
    // Neovim, its plugin managers and LÖVE find these by their place.
    loads:
      /(^|\/)((ft)?plugins?|after|colors|lsp|indent|ftdetect|snippets|_extensions)\/|(^|\/)(health|conf|init|main)\.lua$/,
  },
  formatters: [
    {
      name: 'stylua',
      files: ['stylua.toml', '.stylua.toml'],
      runs: /\bstylua\b/,
      read: fromTable([], { tabs: 'indent_type', indent: 'indent_width', width: 'column_width' }),
    },
  ],
};
