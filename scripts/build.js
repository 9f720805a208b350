import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeAssets } from './assets.js';
import { bundle } from './bundle.js';
import { saveBytecode } from './bytecode.js';
import { writeNotices } from './notices.js';
import { bundlePage } from './page.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
for (const stale of ['chunks', 'cli.bytecode', 'help.bytecode'])
  rmSync(`dist/${stale}`, { recursive: true, force: true });
const inputs = (await Promise.all([bundle(), bundlePage()])).flat();
writeAssets();
writeNotices(inputs);
saveBytecode();
