import { commandsIn, type Toolchain } from '../shared/commands.js';

export const foundryCommands: Toolchain = ({ own, has }) =>
  commandsIn(own.directory, own.path, {
    install: has('soldeer.lock') ? 'forge soldeer install' : has('.gitmodules') && 'forge install',
    build: 'forge build',
    test: 'forge test',
    'test-one': 'forge test --match-test <name>',
    // It would undo what Prettier's plugin has done.
    format: !has('.prettierrc', '.prettierrc.json', '.prettierrc.yml', '.prettierrc.js') && 'forge fmt',
  });
