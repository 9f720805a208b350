import { type Annotation, simpleName, unlessEmpty } from '../../../languages/shared/namespaces/syntax.js';
import type { Reader } from '../../framework.js';
import { type Annotations, readControllers } from '../controllers.js';

const MAY_ROUTE = /@(\w+\.)*(\w+Mapping|(Rest)?Controller)\b/;
const MAPPING = /^(Get|Post|Put|Patch|Delete|Request)Mapping$/;

const pathsOf = (annotation: Annotation) => annotation.values('', 'value', 'path');

const SPRING: Annotations = {
  prefixesOf: (annotation) => (annotation.name === 'RequestMapping' ? pathsOf(annotation) : undefined),
  mappingOf(annotation) {
    const verb = MAPPING.exec(annotation.name)?.[1];
    if (!verb) return undefined;
    const listed = annotation.values('method').map(({ text }) => simpleName(text));
    const methods = verb === 'Request' ? (unlessEmpty(listed) ?? ['ALL']) : [verb.toUpperCase()];
    return { methods, paths: pathsOf(annotation) };
  },
  controller: /^(Rest)?Controller$/,
  client: /^FeignClient$/,
};

export const read: Reader = (file) =>
  MAY_ROUTE.test(file.root.source) ? readControllers(file, SPRING) : undefined;
