// What a layer that did not run leaves in the output.
import type { DnaOutput, History } from './dna.js';

export function emptyHistory(status: History['status']): History {
  return { status, commitsRead: 0, files: [], coChanges: [] };
}

export function emptyPatterns(): Pick<DnaOutput, 'architecture' | 'conventions' | 'envVars' | 'services'> {
  const unknown = 'unknown';
  return {
    architecture: {
      style: unknown,
      framework: { name: unknown, markers: [] },
      layers: [],
      confidence: 0,
      evidence: [],
      frameworks: [],
      workspaces: [],
      entryPoints: [],
      commands: [],
      guides: [],
    },
    conventions: {
      naming: {
        files: unknown,
        functions: unknown,
        classes: unknown,
        variables: unknown,
        constants: unknown,
      },
      fileOrganization: unknown,
      importStyle: { ordering: unknown, pathStyle: unknown },
      errorHandling: unknown,
      testPattern: unknown,
      exportStyle: unknown,
      confidence: 0,
      evidence: [],
      formatters: [],
      testLocations: [],
    },
    envVars: [],
    services: [],
  };
}
