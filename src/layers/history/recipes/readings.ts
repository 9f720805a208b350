// The steps that one changed file could be an instance of, from the most exact to the loosest.
import type { RecipeStep } from '../../../model/dna.js';
import { baseOf, dirOf, extensionOf, joinPath } from '../../../model/paths.js';
import type { Instance } from './families.js';
import { splitEnding } from './shapes.js';
import { markFolder, markNumber, nameMarker, type Template } from './templates.js';

/** How much of a path a step leaves open. */
export const LOOSENESS = { exact: 0, partOfName: 1, folder: 2, anyName: 3 };

export interface Reading extends Template {
  action: RecipeStep['action'];
  looseness: number;
  /** The file that it is a reading of. */
  path: string;
}

/** A reading in the instance at `age`, which is 0 for the newest. */
export interface Sighting extends Reading {
  age: number;
}

export interface Step extends Pick<Reading, 'action' | 'text' | 'looseness'> {
  sightings: Sighting[];
  /** The instances that took it. */
  ages: number[];
  /** Those that it is judged by. */
  judges: number[];
}

type Form = [text: string, looseness: number];

function looserForms(text: string): Form[] {
  const [folder, base] = [dirOf(text), baseOf(text)];
  const afterName = base.search(/<[=+-]>/) + '<=>'.length;
  const inFolder = folder.search(/<[=+-]>/);
  const forms: Form[] = [];
  if (inFolder >= 0) {
    forms.push([`${folder}/*${extensionOf(base)}`, LOOSENESS.partOfName]);
    forms.push([text.slice(0, text.indexOf('/', inFolder) + 1), LOOSENESS.folder]);
  } else {
    const mark = base.slice(afterName - '<=>'.length, afterName);
    forms.push([joinPath(folder, `${base.slice(0, afterName)}*${extensionOf(base)}`), LOOSENESS.partOfName]);
    forms.push([joinPath(folder, `*${mark}*${extensionOf(base)}`), LOOSENESS.folder]);
  }
  return forms;
}

/** `pay.test.ts` is one of `*.test.ts`, and `0042_pay.sql` one of `*.sql`. */
function anyNameLike(path: string): string {
  const [, ending] = splitEnding(baseOf(path));
  return joinPath(dirOf(path), `*${/\d/.test(ending) ? extensionOf(path) : ending}`);
}

export function readingsOf(
  { path: member, bindings, changeset }: Instance,
  age: number,
  counts: (path: string) => boolean = () => true,
): Sighting[] {
  const markName = bindings.name === undefined ? undefined : nameMarker(bindings.name);
  const isEdit = changeset.files.get(member)?.isNew === false;
  const readings: Sighting[] = [];
  for (const [path, { isNew }] of changeset.files) {
    if (path === member || !counts(path)) continue;
    const read = (
      action: Reading['action'],
      [text, looseness]: Form,
      spellings: Template['spellings'] = [],
    ) => {
      readings.push({ action, text, looseness, spellings, path, age });
      const anywhere = bindings.folder && markFolder(text, bindings);
      if (anywhere) readings.push({ action, text: anywhere, looseness, spellings, path, age });
    };
    // A list that began with this member is one that later members edit.
    read('edit', [path, LOOSENESS.exact]);
    // A new member's namesakes are new too, and an edit is carried into files that are there.
    if (isNew === isEdit) continue;
    const numbered = isNew ? markNumber(path, bindings) : path;
    const named = markName?.(numbered);
    const action = isNew ? 'add' : 'edit';
    if (named) read(action, [named.text, LOOSENESS.exact], named.spellings);
    else if (bindings.number && numbered.includes('<number>')) read(action, [numbered, LOOSENESS.exact]);
    if (isEdit) continue;
    if (named) for (const form of looserForms(named.text)) read(action, form, named.spellings);
    // Beside the member, that would only say that members come in pairs.
    if (dirOf(path) !== dirOf(member) && dirOf(path) !== '')
      read(action, [anyNameLike(path), LOOSENESS.anyName]);
  }
  return readings;
}
