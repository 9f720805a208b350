import { componentExtractor, scriptBlocks } from '../javascript/component.js';
import { frontMatterOf, markup, withoutFrontMatter } from './markup.js';

const FRONT_MATTER = 'lang="ts"';

/** The front matter runs on the server and is the module; a `<script>` is bundled for the browser. */
export const extractor = componentExtractor({
  markup,
  exportsNames: (attributes) => attributes === FRONT_MATTER,
  blocksOf(text) {
    const front = frontMatterOf(text);
    const scripts = scriptBlocks(withoutFrontMatter(text)).filter(
      ({ attributes }) => !/\bis:inline\b/.test(attributes),
    );
    return [...(front ? [{ ...front, attributes: FRONT_MATTER }] : []), ...scripts];
  },
});
