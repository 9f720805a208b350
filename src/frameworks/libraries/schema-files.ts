// Files that declare an interface in a language of their own.
import type { OperationFact } from '../../model/system-facts.js';

export interface SchemaFormat {
  name: string;
  files: RegExp;
  /** A text without it declares no operation, and is not parsed. */
  sign: RegExp;
  load(): Promise<{ operationsIn(text: string): OperationFact[] }>;
}

export const SCHEMA_FORMATS: SchemaFormat[] = [
  {
    name: 'GraphQL',
    files: /\.(?:graphqls?|gql)$/,
    sign: /\btype\s+\w{0,40}(?:Query|Mutation|Subscription)|^\s{0,8}schema\b/m,
    load: () => import('./graphql/schema.js'),
  },
  { name: 'Protocol Buffers', files: /\.proto$/, sign: /\brpc\s/, load: () => import('./grpc/schema.js') },
];
