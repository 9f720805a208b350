import { expect, test } from 'vitest';
import { cli } from '../support/cli.js';
import { folder } from '../support/project.js';

test.skipIf(process.platform === 'win32')(
  'control characters are spelled out, and source keeps its shape',
  () => {
    const cwd = folder({
      'src/two\nlines.ts': '/** Rings \x1b[5m */\nexport function ring() {\n\treturn 1;\n}\n',
    });
    const [outline, shown] = [cli(['outline', 'src'], { cwd }).stdout, cli(['show', 'ring'], { cwd }).stdout];
    for (const text of [outline, shown, cli(['outline', 'two'], { cwd }).stderr]) {
      expect(text).toContain('src/two\\nlines.ts');
      expect(text).not.toContain('\x1b');
    }
    expect(shown).toContain('ring() {\n\treturn 1;\n}');
  },
);
