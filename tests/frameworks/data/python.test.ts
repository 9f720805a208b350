import { testEntities } from '../../support/entities.js';

testEntities(
  "Django's models, through abstract bases in other apps",
  {
    'core/__init__.py': '',
    'core/models.py': `from django.db import models
from django.contrib.auth.models import AbstractUser
class Stamped(models.Model):
    made = models.DateTimeField()
    class Meta:
        abstract = True
class Sailor(AbstractUser):
    pass
`,
    'fleet/__init__.py': '',
    'fleet/models/__init__.py': '',
    'fleet/models/buoy.py': 'from core import models as core\nclass Buoy(core.Stamped):\n    pass\n',
    'fleet/models/boat.py': `from django.conf import settings
from django.db import models
from core.models import Stamped
class Boat(Stamped):
    flag = models.CharField(default="hunter2")
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE)
    visited = models.ManyToManyField("fleet.Buoy")
class Yacht(Boat):
    tender = models.OneToOneField("self", on_delete=models.CASCADE)
    class Meta:
        db_table = "yachts"
class SortedBoat(Boat):
    class Meta:
        proxy = True
`,
    'fleet/forms.py': 'from django import forms\nclass BoatForm(forms.Form):\n    flag = forms.CharField()\n',
    'fleet/tests/models.py': 'from django.db import models\nclass Dummy(models.Model):\n    pass\n',
  },
  [
    'Boat fleet_boat(made flag owner) owner:many-to-one:Sailor visited:many-to-many:Buoy',
    'Buoy fleet_buoy(made)',
    'Sailor core_sailor()',
    'Yacht<Boat yachts(tender) tender:one-to-one:Yacht',
  ],
);

testEntities(
  "SQLAlchemy's classes, with mixins, a subtype and a table between two",
  {
    'app/__init__.py': '',
    'app/base.py': `from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column
class Base(DeclarativeBase):
    pass
class Keyed:
    id: Mapped[int] = mapped_column(primary_key=True)
`,
    'app/models.py': `from sqlalchemy import Column, ForeignKey, Table
from .base import Base, Keyed
crews = Table("crews", Base.metadata, Column("a", ForeignKey("sailors.id")), Column("b", ForeignKey("boats.id")))
log = Table("log", Base.metadata, Column("boat_id", ForeignKey("boats.id")))
class Sailor(Keyed, Base):
    __tablename__ = "sailors"
    motto: Mapped[Literal["hunter2"]]
    owned: Mapped[list["Boat"]] = relationship()
class Boat(Keyed, Base):
    __tablename__ = "boats"
    owner_id = Column(ForeignKey("sailors.id"), default="hunter2")
    owner = relationship("Sailor")
    crew = relationship(Sailor, secondary=crews)
class Yacht(Boat):
    pass
`,
    'alembic/versions/a1.py': 'down_revision = None\nclass Old(Base):\n    __tablename__ = "old"\n',
  },
  [
    'Boat boats(id owner_id) owner:many-to-one:Sailor crew:many-to-many:Sailor',
    'Sailor sailors(id motto) owned:one-to-many:Boat',
    'Yacht<Boat boats()',
    'log log(boat_id) boat_id:many-to-one:Boat',
  ],
);

testEntities(
  "of SQLModel's classes, only those that are tables",
  {
    'models.py': `from sqlmodel import Field, SQLModel
class BoatBase(SQLModel):
    flag: str = "hunter2"
class Boat(BoatBase, table=True):
    port_id: int | None = Field(foreign_key="port.id")
class BoatPublic(BoatBase):
    id: int
class Port(SQLModel, table=True):
    id: int
`,
  },
  ['Boat boat(flag port_id) port_id:many-to-one:Port', 'Port port(id)'],
);
