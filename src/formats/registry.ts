import type { Format } from '../config/settings.js';
import type { DnaOutput } from '../model/dna.js';

/** Each format's writer, loaded only when it is used. */
export const FORMATTERS: Record<Format, () => Promise<(dna: DnaOutput) => string>> = {
  md: async () => (await import('./markdown/index.js')).formatMarkdown,
  yaml: async () => (await import('./snapshot/write.js')).formatYaml,
  json: async () => (await import('./snapshot/write.js')).formatJson,
  html: async () => (await import('./html/index.js')).formatHtml,
  mermaid: async () => (await import('./diagrams/mermaid.js')).formatMermaid,
  c4: async () => (await import('./diagrams/c4.js')).formatC4,
};
