// Short questions made from a checkout, each with one right file: a symbol's name, an error message as a user
// would see it, and a line of a file that is not source.
import { execFileSync } from 'node:child_process';
import { filesOf } from '../report.js';

const RAISES = String.raw`(raise|throw|panic|bail|Errorf|errors\.New|Error|Exception)\b.*["'][A-Za-z]+( [^"']+){3}["']`;
const MESSAGE = /["']([A-Za-z]+ [^"']{15,120})["']/;
const PLACEHOLDER = /%[a-z]|\$?\{[^}]*\}|\$\w+/g;
const TEXT_FILES = 'html css scss less sql yml yaml toml cfg ini conf xml sh md rst'.split(' ');
const SIDE_FOLDER = /(^|\/)(tests?|fixtures|testdata|examples?)\/|CHANGE|changelog|TEMPLATE|lock/;

function grep(root, pattern, paths) {
  const options = { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 };
  try {
    const output = execFileSync('git', ['grep', '-zIE', pattern, '--', ...paths], options);
    return output.split('\n').map((line) => line.split('\0'));
  } catch {
    return [];
  }
}

/** An evenly spaced sample of the texts that stand in one place only. */
function sample(pairs, count) {
  const places = new Map();
  for (const [path, text] of pairs) places.set(text, places.has(text) ? undefined : path);
  const single = [...places].filter(([text, path]) => text && path);
  const step = Math.max(1, Math.floor(single.length / count));
  return single.filter((_, at) => at % step === 0).slice(0, count);
}

export function lookupTasks(root, dna, count) {
  const code = filesOf(dna).filter(({ category }) => category === 'production');
  const isCode = new Set(code.map(({ path }) => path));
  const texts = {
    symbol: code.flatMap(({ path, symbols = [] }) => symbols.map(({ name }) => [path, name])),
    message: grep(root, RAISES, ['.'])
      .filter(([path]) => isCode.has(path))
      .map(([path, line]) => [path, MESSAGE.exec(line)?.[1].replace(PLACEHOLDER, 'quux')]),
    text: grep(
      root,
      '([A-Za-z]{3,}[^A-Za-z]+){5}',
      TEXT_FILES.map((extension) => `*.${extension}`),
    )
      .filter(([path, line]) => !SIDE_FOLDER.test(path) && line?.length < 100)
      .map(([path, line]) => [path, line.trim()]),
  };
  return Object.entries(texts).flatMap(([kind, pairs]) =>
    sample(pairs, count).map(([text, path]) => ({ kind, text, files: [path] })),
  );
}
