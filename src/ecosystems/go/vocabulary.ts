import type { Vocabulary } from '../shared/vocabulary.js';

const EVERY_PACKAGE = /(?:^| )\.\/\.\.\.(?: |$)/;

export const GO_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'go mod download', aim: 'install' },
    {
      starts: 'go test',
      aim: 'test',
      when: EVERY_PACKAGE,
      keeps: './... -race -short -tags= --tags= -p=',
      drops: '-cover -coverprofile= -covermode= -coverpkg= -count= -timeout= -json -failfast -shuffle=',
      narrow: (line) =>
        line.includes('-tags') ? `${line.replace('./...', './<package>')} -run '^<name>$'` : undefined,
    },
    { starts: 'go test|gotestsum|ginkgo', aim: 'test' },
    { starts: 'go build', aim: 'build', when: EVERY_PACKAGE, keeps: './... -tags= --tags=' },
    { starts: 'go build|go install', aim: 'build' },
    { starts: 'golangci-lint', aim: 'format', when: /^fmt\b|--fix/ },
    {
      starts: 'golangci-lint run',
      aim: 'lint',
      keeps: './... --build-tags=',
      drops: '--timeout= --out-format=',
    },
    { starts: 'go vet|staticcheck|revive|golint', aim: 'lint' },
    { starts: 'gofmt|gofumpt|goimports', aim: 'format', when: /-w\b/, keeps: '-w -s -extra', drops: '-l' },
    { starts: 'gofmt|gofumpt|goimports', aim: 'check-format' },
    { starts: 'go fmt', aim: 'format' },
    { starts: 'go generate', aim: 'generate', when: EVERY_PACKAGE, keeps: './...' },
    { starts: 'sqlc generate|templ generate|buf generate', aim: 'generate', keeps: '' },
    {
      starts: 'go generate|protoc|mockgen|mockery|controller-gen|wire|swag init|oapi-codegen',
      aim: 'generate',
    },
    { starts: 'go run', aim: 'dev', when: /^(\.|\.\/cmd\/[\w-]+\/?)( serve(r)?)?( [${].*)?$/ },
  ],
  unfit: /\bgoreleaser (?:build|release)\b(?!.*--single-target)/,
  launchers: [
    { starts: 'go tool', keeps: '' },
    { starts: 'go run', keeps: '' },
  ],
};
