// Reads the tour of the folders that many READMEs and contributor guides give, as a list, a table or a drawn tree.
import { joinPath } from '../../../model/paths.js';

const LONGEST_LINE = 400;
const HEADING = /^#{1,6} +(.*)/;
/** Elsewhere a bare word that opens an item is as likely to be a script or an option as a folder. */
const LAYOUT_HEADING = /structure|layout|director|folder|organi[sz]ation|code ?map|packages|crates/i;
const ITEM =
  /^(?<lead>[\s│|├└─+*`-]*?)(?<marks>\**\[?`?)(?<name>[./]*\w[\w./@-]*)`?(?:\]\([^)]*\))?\**(?<rest>(?:[\s:|].*)?)$/;
const SEPARATOR = /^(?:\s*(?:[:|#—–→←]+|<?-+>?|\/\/)\**\s+|\s{2,})(?=\S)/;

export interface Stop {
  folder: string;
  text: string;
}

/** `home` is the folder that the page describes, and `isFolder` knows which exist. */
export function readLayout(page: string, home: string, isFolder: (path: string) => boolean): Stop[] {
  const stops: Stop[] = [];
  let above: { indent: number; folder: string | undefined }[] = [];
  let isLayout = false;
  let isFenced = false;
  for (const line of page.split(/\r?\n/)) {
    if (/^\s*```/.test(line)) isFenced = !isFenced;
    const heading = isFenced ? undefined : HEADING.exec(line)?.[1];
    if (heading !== undefined) [isLayout, above] = [LAYOUT_HEADING.test(heading), []];
    const item = line.length <= LONGEST_LINE ? ITEM.exec(line)?.groups : undefined;
    const { lead = '', marks = '', name = '', rest = '' } = item ?? {};
    const isListed = isFenced || /\S/.test(lead) || marks !== '';
    if (!item || !isListed || !(isLayout || name.includes('/') || /[├└]/.test(lead))) continue;

    const indent = lead.length;
    above = above.filter((each) => each.indent < indent);
    const parent = above.at(-1);
    // The top of a drawn tree is often the checkout's own name, which is no folder of it.
    const base = parent && (parent.folder ?? (above.length === 1 ? home : undefined));
    const bases = parent && !/\w\/\w/.test(name) ? [base] : [base, home];
    const folder = bases
      .flatMap((each) => (each === undefined ? [] : joinPath(each, name.replace(/^\//, ''))))
      .find(isFolder);
    above.push({ indent, folder });
    if (folder && SEPARATOR.test(rest)) {
      const cells = rest.replace(SEPARATOR, '').split('|');
      stops.push({ folder, text: cells.reduce((a, b) => (b.length > a.length ? b : a)).trim() });
    }
  }
  return stops;
}
