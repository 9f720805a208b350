// What any reader assumes of a language, and so need not be told.
import { languageNamed } from '../../languages/registry.js';
import type { ConventionEvidence } from '../../model/dna.js';

const EVERYWHERE: Record<string, string[]> = {
  'naming.classes': ['PascalCase'],
  'naming.components': ['PascalCase'],
  'naming.constants': ['UPPER_SNAKE_CASE'],
  'naming.files': ['lowercase'],
  'importStyle.ordering': ['external-first', 'alphabetical', 'unordered'],
  exportStyle: ['named'],
  errorHandling: ['try-catch'],
};

export function isCustomary({ topic, value, language = '' }: ConventionEvidence): boolean {
  const { names, files, imports, errors } = languageNamed(language)?.customs ?? {};
  const own = { 'naming.files': files, 'importStyle.pathStyle': imports, errorHandling: errors };
  const custom = topic in own ? own[topic as keyof typeof own] : names;
  // Where names start with a capital, as in C#, those of variables do not.
  if (topic === 'naming.variables' && names === 'PascalCase') return value === 'camelCase';
  return value === custom || EVERYWHERE[topic]?.includes(value) === true;
}
