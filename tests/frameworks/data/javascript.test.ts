import { testEntities } from '../../support/entities.js';

testEntities(
  'Prisma, over two files, without the tables of its own migrations',
  {
    'prisma/schema/crew.prisma': `// model Ghost {
model Sailor {
  id    Int    @id
  motto String @default("hunter2 } //")
  boats Boat[]
  clubs Club[]
  @@map("sailors")
}
enum Rank {
  MATE
}`,
    'prisma/schema/boats.prisma': `model Boat {
  ownerId Int
  rank    Rank?
  owner   Sailor @relation(fields: [ownerId], references: [id])
}
model Club {
  members Sailor[]
}`,
    'prisma/migrations/20240101_a/migration.sql': `CREATE TABLE "sailors" ("id" INT); CREATE TABLE "Boat" ("ownerId" INT);
      CREATE TABLE "_ClubToSailor" ("A" INT REFERENCES "Club"("id"), "B" INT REFERENCES "sailors"("id"));`,
  },
  [
    'Boat Boat(ownerId rank) owner:many-to-one:Sailor',
    'Club Club() members:many-to-many:Sailor',
    'Sailor sailors(id motto) boats:one-to-many:Boat clubs:many-to-many:Club',
  ],
);

testEntities(
  'Drizzle, with shared columns, a table creator and relations apart',
  {
    'src/columns.ts': `import { timestamp } from 'drizzle-orm/pg-core';
      export const stamps = { madeAt: timestamp().notNull() };`,
    'src/schema.ts': `import { integer, pgTable, pgTableCreator, text } from 'drizzle-orm/pg-core';
      import { stamps } from './columns';
      const createTable = pgTableCreator((name) => \`port_\${name}\`);
      export const sailors = pgTable('sailors', { id: integer(), motto: text().default('hunter2'), ...stamps });
      export const boats = createTable('boat', (t) => ({ ownerId: t.integer().references(() => sailors.id) }));`,
    'src/relations.ts': `import { relations } from 'drizzle-orm';
      import { boats, sailors } from './schema';
      export const ofSailors = relations(sailors, ({ many }) => ({ fleet: many(boats) }));`,
  },
  [
    'boats port_boat(ownerId) ownerId:many-to-one:sailors',
    'sailors sailors(madeAt id motto) fleet:one-to-many:boats',
  ],
);

testEntities(
  'TypeORM, with a base in another file',
  {
    'src/base.ts': `import { PrimaryColumn } from 'typeorm';
      export abstract class Base { @PrimaryColumn() id: number; }`,
    'src/boat.ts': `import { ChildEntity, Column, Entity, ManyToOne } from 'typeorm';
      import { Base } from './base';
      @Entity({ name: 'boats' })
      export class Boat extends Base {
        @Column({ default: 'hunter2' }) flag: 'hunter2' | 'none';
        @ManyToOne(() => HomePort) port: HomePort;
        notStored: string;
      }
      @ChildEntity() export class Yacht extends Boat { @Column() masts: number; }
      @Entity() export class HomePort extends Base {}`,
    'src/boat.spec.ts': `import { Entity } from 'typeorm'; @Entity() class Dummy {}`,
  },
  ['Boat boats(id flag port) port:many-to-one:HomePort', 'HomePort home_port(id)', 'Yacht<Boat boats(masts)'],
);

testEntities(
  "Mongoose's models, but not the schemas inside them",
  {
    'src/schema.js': `import { Schema } from 'mongoose';
      const sail = new Schema({ area: Number });
      export const boatSchema = new Schema({
        flag: { type: String, default: 'hunter2' }, sails: [sail], crew: [{ type: Schema.Types.ObjectId, ref: 'Person' }],
      }, { timestamps: true });`,
    'src/models.js': `import mongoose from 'mongoose';
      import { boatSchema } from './schema.js';
      export const Boat = mongoose.model('Boat', boatSchema);
      export const Person = mongoose.model('Person', new mongoose.Schema({ name: String }));
      export const again = mongoose.model('Boat');`,
    'src/port.ts': `import { Prop, Schema, SchemaFactory } from '@nestjs/mongoose';
      @Schema() export class Place { @Prop() town: string; }
      @Schema({ collection: 'harbours' }) export class Port { @Prop() place: Place; }
      export const PlaceSchema = SchemaFactory.createForClass(Place);
      export const PortSchema = SchemaFactory.createForClass(Port);`,
  },
  [
    'Boat boats(flag sails crew createdAt updatedAt) crew:many-to-many:Person',
    'Person people(name)',
    'Port harbours(place)',
  ],
);
