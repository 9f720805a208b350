// The system around the code: what it is configured with, what it talks to, and how it is reached.
import * as z from 'zod';

const placeSchema = z.object({ path: z.string(), line: z.int() });

/** An environment variable. No value of it is ever kept. */
export const envVarSchema = z.object({
  name: z.string(),
  /** Some read of it falls back on a value. A value in an example file is none. */
  hasDefault: z.boolean(),
  /** The first read in each file. */
  readAt: z.array(placeSchema),
  /** The example files that name it. */
  listedIn: z.array(z.string()),
});

export const serviceSchema = z.object({
  /** Its usual name, such as `postgres` or `stripe`. */
  name: z.string(),
  kind: z.enum(['database', 'cache', 'queue', 'search', 'storage', 'mail', 'api']),
  version: z.string().optional(),
  evidence: z.array(
    z.object({
      kind: z.enum(['client', 'compose', 'ci']),
      /** For a client, a file that imports it or the manifest that lists it; one for each package. */
      path: z.string(),
      /** The library, or what the compose file calls the service. */
      name: z.string().optional(),
    }),
  ),
});

/** A way into the program that is no HTTP endpoint. */
export const interfaceSchema = z.object({
  kind: z.enum(['command', 'graphql', 'grpc']),
  /** A subcommand with those above it, as in `remote add`; a field of a root type; or a method. */
  name: z.string(),
  /** The program, where code names it; `Query`, `Mutation` or `Subscription`; or the service. */
  group: z.string().optional(),
  path: z.string(),
  line: z.int(),
});

/** A request whose path fits one of the project's own endpoints. */
export const httpCallSchema = z.object({
  from: z.string(),
  line: z.int(),
  /** Method and route, as in `GET /users/:id`. */
  endpoint: z.string(),
  handler: z.string(),
  /** The handler's file. */
  to: z.string(),
  /** The route's file, where that is another. */
  declaredIn: z.string().optional(),
});
