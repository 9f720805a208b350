import { clip } from '../../model/text.js';

const LONGEST_LABEL = 60;
/** An underscore within a word is no emphasis. After `direction`, a space would make a statement of the line. */
const MARKUP = /[^\p{L}\p{N} ./_()-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=direction|^\d+[.)]|^-|^) /gu;

/** Mermaid reads markup even between quotes, but takes any character as a numbered entity. */
export const mermaidText = (text: string): string =>
  text.replace(MARKUP, (character) => `#${character.codePointAt(0)};`);

export const mermaidFolder = (folder: string): string =>
  folder === '' ? '(root)' : mermaidText(`${clip(folder, LONGEST_LABEL)}/`);
