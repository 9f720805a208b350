import * as z from 'zod';

/** What is stored for an entity: a column, or a key of a document. */
export const entityFieldSchema = z.object({
  name: z.string(),
  /** As its source names it, without lengths, values or defaults. */
  type: z.string().optional(),
});

export const relationSchema = z.object({
  /** The property or column that holds it. */
  name: z.string(),
  kind: z.enum(['many-to-one', 'one-to-one', 'one-to-many', 'many-to-many']),
  /** The name of the other entity, which may be a library's and not in the list. */
  target: z.string(),
  /** Its file, where several entities have that name. */
  targetPath: z.string().optional(),
  /** The table between the two, where it is known. */
  through: z.string().optional(),
});

export const entitySchema = z.object({
  /** Of its class or model; of its table where it has neither. */
  name: z.string(),
  path: z.string(),
  line: z.int(),
  /** What it was read from, such as `prisma` or `sql`. */
  source: z.string(),
  /** Or collection. Absent where the code computes it. */
  table: z.string().optional(),
  /** The entity that it inherits from. What comes from abstract bases and mixins is among its own fields. */
  extends: z.string().optional(),
  fields: z.array(entityFieldSchema),
  relations: z.array(relationSchema),
});
