import { declaredEntry, type EntryPointFinder } from '../shared/entry-points.js';

export const rubyEntryPoints: EntryPointFinder = (own, survey) =>
  own.name
    ? declaredEntry(
        own,
        survey,
        'library',
        own.name,
        `lib/${own.name.replaceAll('-', '/')}.rb`,
        `lib/${own.name}.rb`,
        `lib/${own.name.replaceAll('-', '_')}.rb`,
      )
    : [];
