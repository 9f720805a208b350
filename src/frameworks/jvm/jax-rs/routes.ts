import type { Annotation } from '../../../languages/shared/namespaces/syntax.js';
import type { Reader } from '../../framework.js';
import { HTTP_METHODS } from '../../shared/routes.js';
import { type Annotations, readControllers } from '../controllers.js';

/** Retrofit and others have a `@GET` too. */
const PACKAGE = /^(javax|jakarta)\.ws\.rs(\.\w+)?$/;

const pathsOf = (annotation: Annotation) =>
  annotation.name === 'Path' ? annotation.values('', 'value') : [];

const JAX_RS: Annotations = {
  prefixesOf: pathsOf,
  mappingOf: ({ name }, all) =>
    HTTP_METHODS.has(name) ? { methods: [name], paths: all.flatMap(pathsOf) } : undefined,
  client: /^(FeignClient|RegisterRestClient)$/,
};

export const read: Reader = (file) =>
  file.facts.imports.some(({ specifier }) => PACKAGE.test(specifier))
    ? readControllers(file, JAX_RS)
    : undefined;
