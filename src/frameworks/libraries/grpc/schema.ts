// The methods of the services in a `.proto` file.
import type { OperationFact } from '../../../model/system-facts.js';

/** Comments and strings are tokens too, so that nothing in them counts. */
const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|\b(service|rpc)\s+(\w+)|[{}\n]/g;

/** Throws if the braces do not pair. */
export function operationsIn(text: string): OperationFact[] {
  const methods: OperationFact[] = [];
  let [depth, line] = [0, 1];
  let service: string | undefined;
  for (const [token, keyword, name = ''] of text.matchAll(TOKEN)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) service = undefined;
    else if (keyword === 'service' && depth === 0) service = name;
    else if (keyword === 'rpc' && depth === 1 && service)
      methods.push({ kind: 'grpc', name, group: service, line });
    if (depth < 0) break;
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
  if (depth !== 0) throw new Error('its braces do not pair');
  return methods;
}
