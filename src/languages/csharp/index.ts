import type { Language } from '../language.js';

export const csharp: Language = {
  id: 'csharp',
  name: 'C#',
  aliases: ['c_sharp'],
  extensions: ['.cs'],
  testFiles: /(^|\/)([^/]*[._]\w*(Tests?|Specs)(\.[^/]*)?|\w+Tests)\/|\wTests\.cs$/,
  customs: { names: 'PascalCase', files: 'PascalCase' },
  allowsCycles: true,
  limits:
    'Types are not inferred, so an extension method is linked only where no type that the file handles has a member of its name; generated code, `global using static` and routes mapped by reflection are not seen.',
  loadExtractor: async () => (await import('./extract.js')).extractor,
  loadResolver: async () => (await import('./resolve.js')).createResolver,
};
