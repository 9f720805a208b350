import { testEntities } from '../../support/entities.js';

testEntities(
  "SQL Server's sp_rename",
  {
    'migrations/1.sql': 'CREATE TABLE dbo.pot (id int, lip int);\n',
    'migrations/2.sql':
      "EXEC sp_rename N'[dbo].[pot].[lip]', N'rim', 'COLUMN'\nEXEC sp_rename 'dbo.pot', 'pots';\nEXEC sp_rename 'pots.ix', 'iy', 'INDEX';\n",
  },
  ['pots pots(id rim)'],
);

testEntities(
  'a plain struct that a GORM association leads to',
  {
    'go.mod': 'module kiln\n',
    'm.go':
      'package m\ntype Pot struct {\n  ID uint `gorm:"primaryKey"`\n  Size Size\n  Tags []Tag `gorm:"many2many:pot_tags"`\n}\ntype Tag struct { ID uint }\ntype Size struct { Wide int }\n',
  },
  ['Pot pots(ID Size) Tags:many-to-many:Tag', 'Tag tags(ID)'],
);

testEntities(
  'a JPA table that a constant names',
  {
    'Pot.java':
      'import jakarta.persistence.*;\n@Entity @Table(name = Pot.TABLE)\nclass Pot {\n  static final String TABLE = "ware";\n  @Id Long id;\n}\n',
  },
  ['Pot ware(id)'],
);

testEntities(
  'paths that are added to a Mongoose schema',
  {
    'pot.js':
      "const mongoose = require('mongoose');\nconst shape = new mongoose.Schema({ rim: Number });\nshape.add({ foot: Number });\nmongoose.model('Pot', shape);\n",
  },
  ['Pot pots(rim foot)'],
);

testEntities(
  'a table that moves to another schema, and a schema that is dropped',
  {
    'migrations/1.sql': 'CREATE TABLE shed.pot (id int);\nCREATE TABLE shed.shard (id int);\n',
    'migrations/2.sql': 'ALTER TABLE shed.pot SET SCHEMA shop;\n',
    'migrations/3.sql': 'DROP SCHEMA IF EXISTS shed CASCADE;\n',
  },
  ['shop.pot shop.pot(id)'],
);

testEntities(
  "a Django model with only a library's base and fields",
  {
    'blog/models.py':
      'from wagtail.fields import RichTextField\nfrom wagtail.models import Page\n\nclass Story(Page):\n    body = RichTextField()\n',
  },
  ['Story blog_story(body)'],
);
