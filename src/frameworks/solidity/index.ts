import { scriptNames } from '../../ecosystems/shared/survey.js';
import { type Descriptor, row } from '../framework.js';

export const SOLIDITY: Descriptor[] = [
  row('foundry', 'support', [], { markers: ['foundry.toml'] }),
  row('hardhat', 'support', [], { markers: scriptNames('hardhat.config') }),
  row('truffle', 'support', [], { markers: ['truffle-config.js'] }),
];
