import { C_FAMILY } from '../c/index.js';
import type { Language } from '../language.js';

export const cpp: Language = {
  ...C_FAMILY,
  id: 'cpp',
  name: 'C++',
  aliases: ['cuda'],
  extensions: [
    '.cpp',
    '.cc',
    '.cxx',
    '.hpp',
    '.hh',
    '.hxx',
    '.inl',
    '.ipp',
    '.tpp',
    '.tcc',
    '.cu',
    '.cuh',
    '.cppm',
    '.ixx',
    '.ccm',
    '.cxxm',
    '.mpp',
  ],
  sharedExtensions: ['.h'],
  limits:
    'As for C; all that a module’s interface declares counts as exported, names are listed without their namespace, and a method counts as public only where its class declares it. A `.h` file is C++ if it uses C++ syntax.',
};
