import type { Usage } from '../shared/usage.js';

export const GO_USAGE: Usage = {
  lacksReflection: true,
  calls: /^(init|main|_)$/,
  exposureOf({ path, facts }, isLibrary) {
    if (facts.namespace === 'main' || /(^|\/)internal\//.test(path)) return 'private';
    return isLibrary ? 'public' : 'importable';
  },
};
