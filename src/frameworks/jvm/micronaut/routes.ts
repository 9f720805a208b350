import { stringValue } from '../../../languages/shared/literals.js';
import type { Annotation } from '../../../languages/shared/namespaces/syntax.js';
import type { Reader } from '../../framework.js';
import { type Annotations, readControllers } from '../controllers.js';

const PACKAGE = 'io.micronaut.http.annotation';
const VERB = /^(Get|Post|Put|Patch|Delete|Head|Options)$/;

const pathsOf = (annotation: Annotation) => annotation.values('', 'value', 'uri', 'uris');

function methodPathsOf(annotation: Annotation) {
  const paths = pathsOf(annotation);
  // `/` is the default, and stands for the controller's own path.
  return paths.every((path) => stringValue(path) === '/') ? [] : paths;
}

const MICRONAUT: Annotations = {
  prefixesOf: (annotation) => (annotation.name === 'Controller' ? pathsOf(annotation) : undefined),
  mappingOf: (annotation) =>
    VERB.test(annotation.name)
      ? { methods: [annotation.name.toUpperCase()], paths: methodPathsOf(annotation) }
      : undefined,
  controller: /^Controller$/,
  client: /^Client$/,
};

export const read: Reader = (file) =>
  file.facts.imports.some(({ specifier }) => specifier.startsWith(PACKAGE))
    ? readControllers(file, MICRONAUT)
    : undefined;
