import { valueAt } from '../../model/loose.js';
import { type FormatTool, fromTable, type Layout, layoutAt } from '../shared/formatters.js';
import type { Survey } from '../shared/survey.js';

function readRuff(path: string, { documents }: Survey): Layout | undefined {
  const config = path.endsWith('pyproject.toml')
    ? valueAt(documents.toml(path), 'tool', 'ruff')
    : documents.toml(path);
  const keys = {
    tabs: 'format.indent-style',
    indent: 'indent-width',
    width: 'line-length',
    quotes: 'format.quote-style',
  };
  return config ? layoutAt(config, keys) : undefined;
}

export const PYTHON_FORMATTERS: FormatTool[] = [
  {
    name: 'black',
    files: ['pyproject.toml'],
    read: fromTable(['tool', 'black'], { width: 'line-length' }),
  },
  { name: 'ruff', files: ['.ruff.toml', 'ruff.toml', 'pyproject.toml'], read: readRuff, yieldsTo: 'black' },
];
