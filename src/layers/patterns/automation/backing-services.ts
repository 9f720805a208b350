// Tells which server a container image, an action or a system service is.

export interface BackingService {
  /** Its usual name, such as `postgres`, whatever the image is called. */
  name: string;
  version?: string;
}

const KNOWN: [name: string, pattern: RegExp][] = [
  ['postgres', /postgres|postgis|pgvector|timescale/],
  ['mariadb', /mariadb/],
  ['mysql', /mysql|percona/],
  ['mssql', /mssql|sql-?server|azure-sql/],
  ['oracle', /oracle-(xe|free)/],
  ['mongodb', /mongo/],
  ['redis', /redis/],
  ['valkey', /valkey/],
  ['memcached', /memcache/],
  ['elasticsearch', /elasticsearch/],
  ['opensearch', /opensearch/],
  ['meilisearch', /meilisearch/],
  ['clickhouse', /clickhouse/],
  ['cassandra', /cassandra/],
  ['cockroachdb', /cockroach/],
  ['dynamodb', /dynamodb/],
  ['neo4j', /neo4j/],
  ['rabbitmq', /rabbitmq/],
  ['kafka', /kafka|redpanda/],
  ['nats', /\bnats\b/],
  ['etcd', /\betcd\b/],
  ['minio', /minio/],
  ['localstack', /localstack/],
  ['azurite', /azurite/],
  ['mailpit', /mailpit/],
  ['mailhog', /mailhog/],
  ['mailcatcher', /mailcatcher/],
];
/** Servers that do the same work, so that a project may run on any one of a row. */
const KINDS = [
  ['postgres', 'mysql', 'mariadb', 'mssql', 'oracle', 'cockroachdb'],
  ['redis', 'valkey'],
  ['elasticsearch', 'opensearch'],
];

export const areOfOneKind = (a: string, b: string): boolean =>
  KINDS.some((kind) => kind.includes(a) && kind.includes(b));

/** What looks at a server, and is none itself. */
const COMPANION = /exporter|express|admin|commander|insight|dashboard|client|backup|postgrest|[-_]ui\b/;
/** The tag of any other image, such as pgvector's, may count something else. */
const NUMBERED_ALIKE = /^(postgres(ql)?|postgis|mongo|(mysql|clickhouse)-server)$/;

export function serviceNamed(text: string): string | undefined {
  const lower = text.toLowerCase();
  return COMPANION.test(lower) ? undefined : KNOWN.find(([, pattern]) => pattern.test(lower))?.[0];
}

/** The registry that an image comes from is never kept, as it may be a private one. */
export function serviceOfImage(image: string): BackingService | undefined {
  const parts = (image.split('@')[0] ?? '').split('/');
  const [own = '', tag = ''] = (parts.at(-1) ?? '').split(':');
  const name = serviceNamed(own) ?? (own === 'server' ? serviceNamed(parts.at(-2) ?? '') : undefined);
  const version = (own === name || NUMBERED_ALIKE.test(own)) && /^v?(\d+(?:\.\d+)?)/.exec(tag)?.[1];
  return name ? { name, ...(version && { version }) } : undefined;
}
