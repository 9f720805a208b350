import { dirOf, relativeTo } from '../../model/paths.js';
import { commandsIn, shellWord, type Toolchain } from '../shared/commands.js';
import { fileAbove } from '../shared/survey.js';

const LINTER_CONFIGS = ['yml', 'yaml', 'toml', 'json'].map((extension) => `.golangci.${extension}`);

/** `./...` stops at the edge of a module, so each one has its own commands. */
export const goCommands: Toolchain = ({ own, survey, entryPoints }) => {
  const paths = new Set(own.production.map(({ path }) => path));
  // The programs of what is first of all a library are side tools.
  const first = entryPoints.find(({ path }) => paths.has(path));
  const program = first?.kind === 'library' ? undefined : first;
  const folder = program ? relativeTo(dirOf(program.path), own.directory) : undefined;
  return commandsIn(own.directory, own.path, {
    install: 'go mod download',
    build: 'go build ./...',
    test: 'go test ./...',
    'test-one': "go test ./<package> -run '^<name>$'",
    lint: fileAbove(survey, own.directory, ...LINTER_CONFIGS) ? 'golangci-lint run' : 'go vet ./...',
    format: 'go fmt ./...',
    dev: folder !== undefined && `go run ${shellWord(folder ? `./${folder}` : '.')}`,
  });
};
