import { entriesAt, stringAt, stringsAt } from '../../model/loose.js';
import type { Vocabulary } from '../shared/vocabulary.js';

export const DENO_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'deno install', aim: 'install' },
    {
      starts: 'deno test',
      aim: 'test',
      keeps: '-A -R -W -E -N --doc --parallel --allow-* --unstable*',
      drops: '--coverage*',
      one: '<file>',
    },
    { starts: 'deno lint', aim: 'lint', keeps: '' },
    { starts: 'deno check', aim: 'typecheck', keeps: '' },
    { starts: 'deno fmt', aim: 'check-format', when: /--check/ },
    { starts: 'deno fmt', aim: 'format', keeps: '' },
  ],
  tasks: ({ own, survey }) => [
    {
      starts: ['deno task'],
      source: own.path,
      tasks: new Map(
        entriesAt(survey.documents.json(own.path), 'tasks').map(([name, task]) => [
          name,
          { script: stringAt(task) ?? stringAt(task, 'command'), needs: stringsAt(task, 'dependencies') },
        ]),
      ),
      spell: (name) => `deno task ${name}`,
    },
  ],
};
