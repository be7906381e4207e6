import {
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import { invalidField } from '../../platform/errors.ts';

export interface ExportColumn {
  /** Like `customer.name`. It is the heading too. */
  path: string;
  /** The GraphQL scalar or enum. A list is `String`. */
  type: string;
}

/** How a related record is named. A person goes by both of the last two. */
const LABELS = [['number'], ['title'], ['reference'], ['name', 'email']];

/** Links that act as keys, and blobs, are exported only when asked for by name. */
const isPrivate = ({ name, type }: Field) =>
  /Urls?$|^url$|[tT]oken$/.test(name) || getNamedType(type).name === 'JSON';

type Field = GraphQLField<unknown, unknown>;

const isPlain = ({ args }: Field) => !args.some(isRequiredArgument);
const isList = ({ type }: Field) => isListType(getNullableType(type));

function partsOf(type: GraphQLObjectType, root: string): string[] {
  const fields = type.getFields();
  if (type.name === 'RichText') return [root === 'Article' ? 'html' : 'text'];
  if (type.name.endsWith('Connection')) return [];
  if (!fields.id)
    return Object.values(fields)
      .filter((field) => isLeafType(getNamedType(field.type)) && !isPrivate(field))
      .map(({ name }) => name);
  const label = LABELS.map((names) =>
    names.filter((name) => fields[name] && isLeafType(getNamedType(fields[name].type))),
  ).find((names) => names.length > 0);
  return [...(label ?? ['id']), ...(type.name === 'VatRate' ? ['rate'] : [])];
}

/** Its own values, and the names of the records that it points to. */
export function defaultPaths(type: GraphQLObjectType): string[] {
  const paths = Object.values(type.getFields())
    .filter((field) => isPlain(field) && !isPrivate(field) && !field.deprecationReason)
    .flatMap((field) => {
      const named = getNamedType(field.type);
      if (!isObjectType(named)) return isLeafType(named) ? [field.name] : [];
      return isList(field) ? [] : partsOf(named, type.name).map((part) => `${field.name}.${part}`);
    });
  const first = ['number', 'subject', 'title', 'name', 'reference', 'email'].filter((path) =>
    paths.includes(path),
  );
  return [...new Set([...first, ...paths.filter((path) => path !== 'id'), 'id'])];
}

export function columnAt(root: GraphQLObjectType, path: string): ExportColumn {
  let type: GraphQLNamedType = root;
  let hasList = false;
  for (const name of path.split('.')) {
    const field: Field | undefined = isObjectType(type) ? type.getFields()[name] : undefined;
    if (!field || !isPlain(field))
      throw invalidField('columns', `${root.name} has no field ${path} that can be exported.`);
    hasList ||= isList(field);
    type = getNamedType(field.type);
  }
  if (!isLeafType(type)) throw invalidField('columns', `Name one of the fields of ${path}.`);
  return { path, type: hasList ? 'String' : type.name };
}

export const selectionOf = ({ path }: ExportColumn): string =>
  path.split('.').reduceRight((inner, name) => `${name} { ${inner} }`);

export type ExportValue = string | number | boolean | null;

export function valueAt(value: unknown, names: string[]): ExportValue {
  if (value === null || value === undefined) return null;
  if (Array.isArray(value)) return value.map((item) => valueAt(item, names)).join(', ');
  const [name, ...rest] = names;
  if (name) return valueAt((value as Record<string, unknown>)[name], rest);
  return typeof value === 'object' ? JSON.stringify(value) : (value as ExportValue);
}
