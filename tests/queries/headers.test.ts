import { expect, it } from 'vitest';
import { impact } from '../../src/lib.js';
import { folder } from '../support/project.js';

it('reaches a C source file through the headers that declare its names', async () => {
  const root = folder({
    'all.h': '#include "api.h"\n',
    'api.h': 'int timer_start(void);\nint pipe_open(void);\n',
    'timer.h': 'int timer_due(void);\n',
    'timer.c':
      '#include "all.h"\n#include "timer.h"\nint timer_start(void) { return 0; }\nint timer_due(void) { return 0; }\n',
    'loop.c': '#include "timer.h"\n',
    'alarm.c': '#include "all.h"\nint alarm_set(void) { return timer_start(); }\n',
    'shell.c': '#include "all.h"\nint shell_run(void) { return pipe_open(); }\n',
  });
  const { importers, transitiveImporters } = await impact(root, 'timer.c');
  expect([...importers, ...transitiveImporters].map(({ path }) => path).sort()).toEqual([
    'alarm.c',
    'loop.c',
  ]);
});
