import type { Vocabulary } from '../shared/vocabulary.js';

/** A project's file is no part of these, as it stands for less than the whole. */
const keeps = '--solution *.sln *.slnx *.slnf';
const drops =
  '--no-build --no-restore --nologo -c= --configuration= --verbosity= -v= --logger= --collect* --output= --results-directory=';
const NAMES_SOLUTION = /\.sln[xf]?( |$)/;

export const DOTNET_VOCABULARY: Vocabulary = {
  tools: [
    { starts: 'dotnet restore', aim: 'install' },
    {
      starts: 'dotnet test',
      aim: 'test',
      when: NAMES_SOLUTION,
      keeps,
      drops,
      one: '--filter "FullyQualifiedName~<name>"',
    },
    { starts: 'dotnet test', aim: 'test' },
    { starts: 'dotnet build', aim: 'build', when: NAMES_SOLUTION, keeps, drops },
    { starts: 'dotnet build', aim: 'build' },
    { starts: 'dotnet format', aim: 'check-format', when: /--verify-no-changes/ },
    { starts: 'dotnet format', aim: 'format' },
    { starts: 'dotnet run|dotnet watch', aim: 'dev' },
  ],
};
