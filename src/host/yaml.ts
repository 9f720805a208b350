// YAML as the tools that read it allow it to be written, which is more than the standard does.
import {
  CORE_SCHEMA,
  defineMappingTag,
  defineScalarTag,
  defineSequenceTag,
  loadAll,
  mapTag,
  mergeTag,
  seqTag,
  YAMLException,
} from 'js-yaml';

/** A tool's own tag, such as GitLab's `!reference` or Compose's `!override`, reads as the value behind it. */
const ANY_TAG = { matchByTagPrefix: true, identify: () => false };
const schema = CORE_SCHEMA.withTags(
  mergeTag,
  defineScalarTag('!', { ...ANY_TAG, resolve: (source) => source }),
  defineSequenceTag('!', { ...seqTag, ...ANY_TAG }),
  defineMappingTag('!', { ...mapTag, ...ANY_TAG }),
);

/** Each costs a parse of the whole text. */
const MOST_REPAIRS = 20;
/** Inside brackets and quotes, any amount means the same. */
const DEEP_INDENT = ' '.repeat(40);

/** The first document. A line inside brackets that is indented too little, as a closing one often is, is moved in. */
export function parseYaml(text: string): unknown {
  let repaired = text;
  let first: unknown;
  for (let repairs = 0; repairs <= MOST_REPAIRS; repairs++) {
    try {
      return loadAll(repaired, { schema })[0];
    } catch (error) {
      first ??= error;
      const mark = error instanceof YAMLException && error.reason === 'deficient indentation' && error.mark;
      if (!mark) break;
      repaired = repaired
        .split('\n')
        .map((line, at) => (at === mark.line ? DEEP_INDENT + line : line))
        .join('\n');
    }
  }
  throw first;
}
