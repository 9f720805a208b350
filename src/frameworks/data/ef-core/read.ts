// Entity Framework's entities are plain classes, so it is the context and its configuration that name them.
import { attributesOf, hasModifier } from '../../../languages/csharp/symbols.js';
import { partsOf } from '../../../languages/shared/comments.js';
import { stringValue } from '../../../languages/shared/literals.js';
import { argumentValues, simpleName } from '../../../languages/shared/namespaces/syntax.js';
import type { SyntaxNode } from '../../../languages/syntax/node.js';
import type { Reader } from '../../framework.js';
import { ormFacts } from '../../orm.js';

/** One place that makes a class an entity. */
export interface Mapping {
  type: string;
  /** The name of its `DbSet`. */
  set?: string;
  table?: string;
  ignored?: string[];
  /** Properties that are kept in its own table, whatever their type. */
  owned?: string[];
}

/** What a class's symbols do not tell. Few classes have any of it. */
export interface Shape {
  name: string;
  table?: string;
  /** Public members that are static, are fields or have no setter. */
  computed: string[];
}

export const mappings = ormFacts<Mapping[]>('ef-core');
/** Under another name, since a file that has these need not be in a project that uses the ORM. */
export const shapes = ormFacts<Shape[]>('ef-core shapes');

const MAY_MAP = /DbSet<|\.Entity<|EntityTypeBuilder<|IdentityDbContext</;
const PAST_STATE = /\[Migration\(|: (Migration|ModelSnapshot)\b/;
/** For each type argument of `IdentityDbContext`. The third is the type of its keys. */
const IDENTITY_TABLES = [
  'Users',
  'Roles',
  '',
  'UserClaims',
  'UserRoles',
  'UserLogins',
  'RoleClaims',
  'UserTokens',
];

const typesOf = (generic: SyntaxNode) =>
  partsOf(generic.child('type_argument_list')).map(({ text }) => simpleName(text));

/** What the calls within `scope` say of an entity. Those on an owned type or a join table are about that. */
function configured(type: string, scope: SyntaxNode | undefined): Mapping {
  const mapping = {
    type,
    table: undefined as string | undefined,
    ignored: [] as string[],
    owned: [] as string[],
  };
  const methodOf = (call: SyntaxNode | undefined) =>
    simpleName(call?.field('function')?.field('name')?.text ?? '');
  for (const call of scope?.descendants('invocation_expression') ?? []) {
    const method = methodOf(call);
    if (!/^(ToTable|Ignore|OwnsOne|OwnsMany|ComplexProperty|Property)$/.test(method)) continue;
    const around = methodOf(call.closest('argument_list')?.parent);
    if (
      /^(Owns|UsingEntity|ComplexProperty)/.test(around) ||
      /\.Owns(One|Many)\b/.test(call.field('function')?.field('expression')?.text ?? '')
    )
      continue;
    const [first] = argumentValues(call.field('arguments'));
    const name = stringValue(first) ?? /^(?:nameof\(|\w+\s*=>\s*\w+\.)(\w+)\)?$/.exec(first?.text ?? '')?.[1];
    if (name && method === 'ToTable') mapping.table = name;
    else if (name) mapping[method === 'Ignore' ? 'ignored' : 'owned'].push(name);
  }
  return mapping;
}

function mappingsOf(generic: SyntaxNode): Mapping[] {
  const name = generic.firstNamedChild?.text;
  const [type] = /^(DbSet|Entity|EntityTypeBuilder|IdentityDbContext)$/.test(name ?? '')
    ? typesOf(generic)
    : [];
  const holder = generic.parent?.type === 'nullable_type' ? generic.parent.parent : generic.parent;
  if (!type || !holder) return [];
  if (name === 'DbSet')
    return holder.type === 'property_declaration' ? [{ type, set: holder.field('name')?.text }] : [];
  if (name === 'IdentityDbContext')
    return typesOf(generic).flatMap((each, at) =>
      IDENTITY_TABLES[at] ? { type: each, set: `AspNet${IDENTITY_TABLES[at]}` } : [],
    );
  if (name === 'EntityTypeBuilder')
    return holder.type === 'parameter' ? [configured(type, holder.parent?.parent)] : [];
  const isCalled = holder.type === 'member_access_expression' && holder.fieldName === 'function';
  return isCalled
    ? [configured(type, holder.closest('expression_statement', 'arrow_expression_clause'))]
    : [];
}

function shapeOf(node: SyntaxNode): Shape[] {
  const computed = partsOf(node.field('body')).flatMap((member) => {
    if (!/^(property|field|event_field)_declaration$/.test(member.type) || !hasModifier(member, /^public$/))
      return [];
    if (/\b(set|init)\b/.test(member.field('accessors')?.text ?? '') && !hasModifier(member, /^static$/))
      return [];
    const declarators =
      member.type === 'property_declaration' ? [member] : member.descendants('variable_declarator');
    return declarators.flatMap((each) => each.field('name')?.text ?? []);
  });
  const table = stringValue(
    attributesOf(node)
      .find(({ name }) => name === 'Table')
      ?.values('')[0],
  );
  return computed.length > 0 || table ? [{ name: node.field('name')?.text ?? '', table, computed }] : [];
}

export const read: Reader = ({ root }) => {
  const { source } = root;
  if (MAY_MAP.test(source) && PAST_STATE.test(source)) return undefined;
  const mapped = MAY_MAP.test(source) ? root.descendants('generic_name').flatMap(mappingsOf) : [];
  const shaped = /\b(set|init);/.test(source)
    ? root.descendants('class_declaration', 'record_declaration').flatMap(shapeOf)
    : [];
  const found = [
    mapped.length > 0 ? mappings.keep(mapped) : {},
    shaped.length > 0 ? shapes.keep(shaped) : {},
  ];
  return { own: found.flatMap(({ own = [] }) => own) };
};
