// Fenced blocks: shell sessions, and drawings of the folder tree. Other code is an example, and is not read.
import type { Token } from 'markdown-it';
import { joinPath } from '../../model/paths.js';
import type { Mention } from './mention.js';
import { commandsOf } from './shell.js';

type Place = Pick<Mention, 'file' | 'lead'>;

const SHELL = /^(|sh|bash|zsh|fish|shell|shell-?session|console|terminal|powershell|pwsh|ps1?|cmd|bat)$/i;
const PLAIN = /^(|text|txt|plain(text)?|tree)$/i;
const BRANCH = /[├└]─|[|`+\\]-- /;
/** The lines and spaces before an entry, its name, and the remark after it. */
const ENTRY = /^([\s│├└─|`+\\-]*)([^\s│├└─|`+\\-]\S*)(.*)$/;

function isDrawing(lines: string[], language: string): boolean {
  if (lines.some((line) => BRANCH.test(line))) return PLAIN.test(language) || SHELL.test(language);
  const folders = lines.filter((line) => /^\s*[\w.@/-]+\/(\s|$)/.test(line));
  return PLAIN.test(language) && folders.length > 0 && /^\s*\S+\/\S*(\s|$)/.test(lines[0] ?? '');
}

function listed(lines: string[], first: number, place: Place): Mention[] {
  const open: { depth: number; path: string }[] = [];
  const listing: string[] = [];
  return lines.flatMap((line, index) => {
    const [, indent = '', word, after = ''] = ENTRY.exec(line) ?? [];
    if (word === undefined || /^(#|\/\/|←|<-)/.test(word)) return [];
    // The first word of `Old Notes/` is not the name.
    const name = /\.\w+$|\/$/.test(word) ? word : word + (/^ \w\S*/.exec(after)?.[0] ?? '');
    const depth = indent.length;
    while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
    const parent = open.at(-1)?.path ?? '';
    // What stands under a file is the rest of its remark.
    if (/[^/]\.\w+$/.test(parent)) return [];
    const text = joinPath(parent, name.replace(/^\/|,$/g, '')) + (name.endsWith('/') ? '/' : '');
    open.push({ depth, path: text });
    listing.push(text);
    return { ...place, form: 'listed', text, line: first + index, before: '', after, listing };
  });
}

function session(lines: string[], first: number, place: Place): Mention[] {
  // Where some lines have a prompt, the others are output.
  const hasPrompts = lines.some((line) => line.startsWith('$ '));
  let [comment, folder, heredoc] = ['', '', ''];
  return lines.flatMap((line, index) => {
    const text = line.trim().replace(/^\$ /, '');
    const isData = heredoc !== '';
    heredoc = isData ? (text === heredoc ? '' : heredoc) : (/<<-? ?['"]?(\w+)/.exec(text)?.[1] ?? '');
    if (text === '' || text.startsWith('#')) comment = text;
    if (isData || text === '' || text.startsWith('#') || (hasPrompts && !line.startsWith('$ '))) return [];
    const after = /\s#.*/.exec(text)?.[0] ?? '';
    const mention: Mention = {
      ...place,
      form: 'command',
      text,
      line: first + index,
      before: comment,
      after,
      folder,
    };
    folder = commandsOf(text, folder).at(-1)?.folder ?? folder;
    return mention;
  });
}

export function blockMentions({ type, info, content, map }: Token, place: Place): Mention[] {
  const [language = ''] = info.trim().split(/\s/);
  const lines = content.split('\n');
  const first = (map?.[0] ?? 0) + (type === 'fence' ? 2 : 1);
  if (isDrawing(lines, language)) return listed(lines, first, place);
  return SHELL.test(language) ? session(lines, first, place) : [];
}
