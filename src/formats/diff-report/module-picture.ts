import type { DnaDiff, ModuleLink } from '../../diff/types.js';
import { unique } from '../../model/collections.js';
import { counted } from '../../model/text.js';
import { mermaidFolder } from '../diagrams/mermaid-text.js';
import { type Block, paragraphs } from './blocks.js';

/** Past this many arrows a picture is harder to read than a list. */
const MOST_LINKS = 16;

/** The links between modules that came and went, with the unchanged ones among them where there is room. */
export function modulePicture({ added, removed, kept }: DnaDiff['moduleChanges']): Block {
  const drawn = (links: ModuleLink[], arrow: string) => links.map((link) => ({ ...link, arrow }));
  const changed = [...drawn(added, '==>|new|'), ...drawn(removed, '-.->|removed|')];
  if (changed.length === 0) return paragraphs();
  const context = changed.length + kept.length <= MOST_LINKS ? drawn(kept, '-->') : [];
  const links = [...changed.slice(0, MOST_LINKS), ...context];
  const modules = unique(links.flatMap(({ from, to }) => [from, to]));
  const lines = [
    'flowchart LR',
    ...modules.map((folder, index) => `  m${index}["${mermaidFolder(folder)}"]`),
    ...links.map(({ from, to, arrow }) => `  m${modules.indexOf(from)} ${arrow} m${modules.indexOf(to)}`),
  ];
  const hidden = changed.length - MOST_LINKS;
  return paragraphs(
    '### Dependencies between modules',
    ['```mermaid', ...lines, '```'].join('\n'),
    ...(hidden > 0 ? [`Not drawn: ${counted(hidden, 'more changed link')}.`] : []),
  );
}
