import { buildFileSays } from '../shared/c.js';
import { commandsIn, type Toolchain } from '../shared/commands.js';

export const mesonCommands: Toolchain = (bench) => {
  const { own, parents } = bench;
  if (parents.length > 0) return [];
  const hasTests = buildFileSays(bench, 'meson.build', /^\s*test\s*\(/m);
  return commandsIn(own.directory, own.path, {
    build: 'meson setup build && meson compile -C build',
    test: hasTests && 'meson test -C build',
    'test-one': hasTests && 'meson test -C build <name>',
  });
};
