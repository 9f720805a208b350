import { existsSync, readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { writeAssets } from './assets.js';
import { bundle } from './bundle.js';
import { saveBytecode } from './bytecode.js';
import { writeGrammars } from './grammars.js';
import { writeNotices } from './notices.js';
import { bundlePage } from './page.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const bytecode = existsSync('dist') ? readdirSync('dist').filter((name) => name.endsWith('.bytecode')) : [];
for (const stale of ['chunks', ...bytecode]) rmSync(`dist/${stale}`, { recursive: true, force: true });
const inputs = (await Promise.all([bundle(), bundlePage()])).flat();
writeNotices([...inputs, ...writeAssets(), ...writeGrammars()]);
saveBytecode();
