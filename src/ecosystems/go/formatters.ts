import { stringsAt } from '../../model/loose.js';
import type { FormatTool } from '../shared/formatters.js';

const LINTER_CONFIGS = ['.golangci.yml', '.golangci.yaml'];

/** A stricter gofmt, which a project runs by itself or through golangci-lint. */
const stricter = (name: string, runs: RegExp): FormatTool => ({
  name,
  runs,
  files: LINTER_CONFIGS,
  async read(path, { documents }) {
    const config = await documents.yaml(path);
    return ['formatters', 'linters'].some((key) => stringsAt(config, key, 'enable').includes(name))
      ? {}
      : undefined;
  },
});

export const GO_FORMATTERS: FormatTool[] = [
  { name: 'gofmt', files: ['go.mod'], yieldsTo: 'gofumpt' },
  { ...stricter('gofumpt', /\bgo-?fumpt\b/), replaces: ['go fmt ./...', 'gofumpt -w .'] },
  { ...stricter('goimports', /\bgo-?imports\b/), complements: true },
];
