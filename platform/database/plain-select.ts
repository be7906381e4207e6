import { Prisma } from './generated/client.ts';
import { ownRowsOf, tenantColumn, type OwnRows, type Sql } from './scope.ts';

/** The arguments of Prisma's `findMany`. */
export interface Search {
  where: object;
  orderBy?: object[];
  skip?: number;
  take?: number;
}

export interface Source {
  name: Prisma.ModelName;
  table: string;
}

interface Equivalent {
  /** They call the row `t`, and must all hold. */
  conditions: (own: OwnRows) => Sql[];
  /** False if the SQL is quick only for the first few matches. */
  suitsCounts: boolean;
}

export interface PlainStatement {
  text: string;
  values: unknown[];
  /** False if the best plan depends on the values. */
  isPreparable: boolean;
}

const equivalents = new WeakMap<object, Equivalent>();

/** Gives a condition SQL that picks the same rows sooner. Prisma still reads the condition where the rest is not plain. */
export function withSql<Where extends object>(where: Where, equivalent: Equivalent): Where {
  equivalents.set(where, equivalent);
  return where;
}

const COMPARISONS: Record<string, string> = { lt: '<', lte: '<=', gt: '>', gte: '>=', not: '<>' };

const shapes = new Map<string, { columns: Map<string, string>; select: string }>();

function shapeOf({ name, table }: Source) {
  let shape = shapes.get(name);
  if (!shape) {
    const columnOf = (field: string) =>
      `t."${field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}"`;
    const fields = Object.keys(Prisma[`${name}ScalarFieldEnum`]);
    const list = fields.map((field) => `${columnOf(field)} as "${field}"`).join(', ');
    shape = {
      columns: new Map(fields.map((field) => [field, columnOf(field)])),
      select: `select ${list} from ${table} t`,
    };
    shapes.set(name, shape);
  }
  return shape;
}

const isPlain = (value: unknown) =>
  typeof value === 'string' || typeof value === 'number' || value instanceof Date;
const given = (values: object): [string, unknown][] =>
  Object.entries(values).filter(([, value]) => value !== undefined);

/** Undefined for anything but comparisons of the table's own columns with values: a relation, a pattern. */
function plainWhere(
  source: Source,
  organizationId: string,
  where: object,
  isCount: boolean,
): PlainStatement | undefined {
  const { columns } = shapeOf(source);
  const values: unknown[] = [];
  const bind = (value: unknown) => `$${values.push(value instanceof Date ? value.toISOString() : value)}`;
  let isPreparable = true;

  function inline({ conditions, suitsCounts }: Equivalent): (string | undefined)[] {
    isPreparable = false;
    if (isCount && !suitsCounts) return [undefined];
    return conditions(ownRowsOf(organizationId)).map((condition) =>
      condition.strings.reduce((text, part, index) => text + bind(condition.values[index - 1]) + part),
    );
  }

  function compare(column: string, operator: string, value: unknown): string | undefined {
    if (operator === 'not' && value === null) return `${column} is not null`;
    if (operator === 'in' && Array.isArray(value) && value.every((item) => typeof item === 'string'))
      return `${column} = any (${bind(value)})`;
    const sign = COMPARISONS[operator];
    return sign && isPlain(value) ? `${column} ${sign} ${bind(value)}` : undefined;
  }

  function either(alternatives: object[]): string | undefined {
    const parts = alternatives.map(conditionsOf);
    // Prisma gives an empty list, and an empty alternative, meanings of their own.
    if (parts.length === 0 || parts.some((part) => part.length === 0 || part.includes(undefined)))
      return undefined;
    return `(${parts.map((part) => part.join(' and ')).join(' or ')})`;
  }

  function conditionsOf(filter: object): (string | undefined)[] {
    const equivalent = equivalents.get(filter);
    if (equivalent) return inline(equivalent);

    return given(filter).flatMap(([field, value]) => {
      if (field === 'AND') return ([value].flat() as object[]).flatMap(conditionsOf);
      if (field === 'OR') return either(value as object[]);
      const column = columns.get(field);
      if (!column) return undefined;
      if (value === null) return `${column} is null`;
      if (typeof value === 'boolean') return `${column} = ${value}`;
      if (isPlain(value)) return `${column} = ${bind(value)}`;
      if (Object.getPrototypeOf(value) !== Object.prototype) return undefined;
      return given(value as object).map(([operator, operand]) => compare(column, operator, operand));
    });
  }

  const conditions = conditionsOf({ AND: [{ [tenantColumn(source.name)]: organizationId }, where] });
  return conditions.includes(undefined)
    ? undefined
    : { text: conditions.join(' and '), values, isPreparable };
}

/** The SQL for a search within one organisation, or undefined if it is not plain, and is left to Prisma. */
export function plainSelect(
  source: Source,
  organizationId: string,
  { where, orderBy = [], skip, take }: Search,
): PlainStatement | undefined {
  const { columns, select } = shapeOf(source);
  const plain = plainWhere(source, organizationId, where, false);
  const order = orderBy.flatMap(given).map(([field, direction]) => {
    const column = columns.get(field);
    return column && (direction === 'asc' || direction === 'desc') ? `${column} ${direction}` : undefined;
  });
  if (!plain || order.includes(undefined)) return undefined;

  // With the limit in the text, PostgreSQL can keep one plan for the statement.
  const text = [
    `${select} where ${plain.text}`,
    order.length > 0 ? `order by ${order.join(', ')}` : '',
    take === undefined ? '' : `limit ${Math.trunc(take)}`,
    skip ? `offset $${plain.values.push(skip)}` : '',
  ].join(' ');
  return { ...plain, text };
}

export function plainCount(
  source: Source,
  organizationId: string,
  where: object,
): PlainStatement | undefined {
  const plain = plainWhere(source, organizationId, where, true);
  return plain && { ...plain, text: `select count(*)::int from ${source.table} t where ${plain.text}` };
}
