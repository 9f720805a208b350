import type { Vocabulary } from '../shared/vocabulary.js';

export const MIX_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'mix deps.get|mix setup', aim: 'install' },
    { starts: 'mix test', aim: 'test', keeps: '--warnings-as-errors', drops: '--cover --trace' },
    { starts: 'mix credo', aim: 'lint', keeps: '--strict' },
    { starts: 'mix dialyzer', aim: 'typecheck' },
    { starts: 'mix format', aim: 'check-format', when: /--check-formatted/ },
    { starts: 'mix format', aim: 'format' },
    { starts: 'mix compile', aim: 'build' },
    { starts: 'mix phx.server', aim: 'dev' },
  ],
};
