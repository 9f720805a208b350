// The answers that need neither a parser nor an analysis. This is all that most calls load.
import { languageOfPath } from '../languages/registry.js';
import { peekFacts } from '../reading/fact-cache.js';
import { type HookCall, type Message, textOf } from './call.js';
import { isTask } from './is-task.js';
import { answerRead, openRead } from './read.js';

export const NEEDS_WORK = Symbol('needs work');

function answerReadFromCache(call: HookCall): Message | undefined | typeof NEEDS_WORK {
  const read = openRead(call);
  if (!read) return undefined;
  if (!read.wantsOutline || !languageOfPath(read.path)) return answerRead(call, read, []);
  const facts = peekFacts(call.root, read.path, read.bytes);
  return facts ? answerRead(call, read, facts.symbols) : NEEDS_WORK;
}

export function answerQuickly(call: HookCall): Message | undefined | typeof NEEDS_WORK {
  const { event, payload, context, edited } = call;
  switch (event.moment) {
    case 'compact':
      context.clear();
      return undefined;
    case 'start':
      // A resumed conversation still holds what it has read.
      if (payload.source !== 'resume') context.clear();
      return NEEDS_WORK;
    case 'subagent':
      return NEEDS_WORK;
    case 'prompt':
      return isTask(textOf(payload.prompt) ?? '') ? NEEDS_WORK : undefined;
    default:
      return edited.length > 0 ? NEEDS_WORK : answerReadFromCache(call);
  }
}
