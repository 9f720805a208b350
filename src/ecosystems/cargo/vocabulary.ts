import type { Vocabulary } from '../shared/vocabulary.js';

const SCOPE = '--workspace --all --all-features --features= --all-targets';
const REPORTS = '--no-fail-fast --message-format= --nocapture';

export const CARGO_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'cargo test', aim: 'build', when: /--no-run/ },
    {
      starts: 'cargo test|cargo nextest run',
      aim: 'test',
      keeps: SCOPE,
      drops: REPORTS,
      narrow: (line) => (line.includes('-features') ? `${line} <name>` : undefined),
    },
    { starts: 'cargo clippy', aim: 'format', when: /--fix/ },
    {
      starts: 'cargo clippy',
      aim: 'lint',
      keeps: `${SCOPE} --tests --no-deps -- -D= --deny= -Dwarnings`,
      drops: REPORTS,
    },
    { starts: 'cargo +nightly fmt', aim: 'check-format', when: /--check/, fix: 'cargo +nightly fmt --all' },
    { starts: 'cargo +nightly fmt', aim: 'format', keeps: '--all' },
    { starts: 'cargo fmt', aim: 'check-format', when: /--check/ },
    { starts: 'cargo fmt', aim: 'format' },
    { starts: 'cargo check', aim: 'typecheck' },
    { starts: 'cargo build', aim: 'build' },
    { starts: 'cargo run', aim: 'dev', when: /^$/ },
  ],
  launch: (line) => line.replace(/ --all(?= |$)/, ' --workspace'),
};
