// The files that a project's tasks name, which shows the task that runs a generator or writes its output.
import { append } from '../../../model/collections.js';
import { joinPath } from '../../../model/paths.js';
import { type Scene, type TaskCall, taskCall } from './calls.js';

export interface Mention {
  call: TaskCall;
  /** The file follows `>` or an option for output. */
  isWritten: boolean;
}

const PATH = /(?:^|(>\s*|\s(?:-o|--out(?:put)?(?:-file)?)[ =])|[\s(])([\w./-]{1,200}\.\w+)(?=[\s);]|$)/g;
/** A task of such a name does much else, or only compares. */
const NO_GENERATOR = /check|verify|test|lint|clean|release|publish|^(?:pre|post)|^all$|[^\w:-]/;

/** Path → the tasks that name it. Those that change their folder are left out. */
export function filesInTasks({ homes, survey }: Scene): Map<string, Mention[]> {
  const mentions = new Map<string, Mention[]>();
  for (const list of [...homes.values()].flatMap(({ lists }) => lists)) {
    for (const [name, { script = '' }] of list.tasks) {
      if (NO_GENERATOR.test(name) || /\bcd /.test(script)) continue;
      for (const [, output, word = ''] of script.matchAll(PATH)) {
        const path = joinPath(list.directory, word);
        if (survey.tree.has(path))
          append(mentions, path, { call: taskCall(list, name), isWritten: Boolean(output) });
      }
    }
  }
  return mentions;
}
