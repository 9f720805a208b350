import { taskOf } from '../../ecosystems/shared/jvm.js';
import type { Descriptor } from '../framework.js';

/** For each build tool, the framework's plugin and the task with which that starts the application. */
export function devTask(tasks: Record<string, Record<string, string>>): Descriptor['commands'] {
  return ({ own }) => ({ dev: taskOf(own.plugins ?? [], tasks[own.ecosystem] ?? {}) });
}
