import { entriesAt, stringAt, stringsAt, valueAt } from '../../model/loose.js';
import { joinPath } from '../../model/paths.js';
import type { Task, Vocabulary } from '../shared/vocabulary.js';

const SCOPE = '--workspace --all --all-features --features= --all-targets';
const REPORTS = '--no-fail-fast --message-format= --nocapture';

/** A task of cargo-make. One that only adjusts a task that is built in has no steps of its own to read. */
function readTask(task: unknown): Task {
  const command = stringAt(task, 'command');
  const script = command
    ? [command, ...stringsAt(task, 'args')].join(' ')
    : stringsAt(task, 'script').join('\n');
  return { script: script || undefined, needs: stringsAt(task, 'dependencies') };
}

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
  tasks({ own, survey }) {
    const source = joinPath(own.directory, 'Makefile.toml');
    const tasks = entriesAt(survey.documents.toml(source), 'tasks').filter(
      ([, task]) => !valueAt(task, 'private'),
    );
    return [
      {
        starts: ['cargo make', 'makers'],
        source,
        tasks: new Map(tasks.map(([name, task]) => [name, readTask(task)])),
        spell: (name) => `cargo make ${name}`,
      },
    ];
  },
  launch: (line) => line.replace(/ --all(?= |$)/, ' --workspace'),
};
