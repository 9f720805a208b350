import type { Markup } from '../language.js';
import { type HtmlDialect, htmlPieces } from '../markup/html.js';
import { markAt } from '../markup/pieces.js';
import { camelize } from '../shared/inflect.js';

const pascal = (name: string) => camelize(name.replaceAll('-', '_'));

const VUE: HtmlDialect = {
  opener: '{{',
  bound: /^([:@#.]|v-)/,
  // `<parcel-row>` is `<ParcelRow>`.
  tag: (name, start) =>
    /^[A-Z]|[-.]/.test(name) ? [{ start, code: pascal(name) }, markAt(start, `<${pascal(name)}`)] : [],
  attribute(name, start) {
    const directive = /^v-([\w-]+)/.exec(name)?.[1];
    return directive ? [{ start, code: `v${pascal(directive)}` }] : [];
  },
};

export const markup: Markup = (text) => htmlPieces(text, VUE);
