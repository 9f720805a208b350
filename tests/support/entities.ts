// Tests of the data model as data: the files of a project, and a line for each entity that it must have.
import { expect, test } from 'vitest';
import { analyze } from '../../src/lib.js';
import { type Files, folder, write } from './project.js';

/** `Name<Parent table(a b) relation:kind:Target` */
export function entityLines(dna): string[] {
  return dna.entities
    .map(({ name, extends: parent, table, fields, relations }) =>
      [
        `${name}${parent ? `<${parent}` : ''} ${table ?? '?'}(${fields.map((field) => field.name).join(' ')})`,
        ...relations.map((relation) => `${relation.name}:${relation.kind}:${relation.target}`),
      ].join(' '),
    )
    .sort();
}

export function analyzeFiles(files: Files) {
  const root = folder();
  write(root, files);
  return analyze(root);
}

export function testEntities(name: string, files: Files, expected: string[]) {
  test(name, async () => {
    const dna = await analyzeFiles(files);
    expect(entityLines(dna)).toEqual(expected.toSorted());
    expect(dna.diagnostics.filter(({ kind }) => kind === 'schema')).toEqual([]);
    expect(JSON.stringify(dna.entities)).not.toContain('hunter2');
  });
}
