import { inputs } from 'virtual:api-shapes';
import { toDecimal } from './decimal.ts';

export type Values = Record<string, unknown>;

const isValues = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isEmpty = (value: unknown) => value === null || value === undefined || value === '';

function convert(type: string, value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => convert(type, item));
  if (isEmpty(value)) return null;
  if (type === 'RichTextInput' && isValues(value)) return { html: value.html };
  if (type === 'Decimal') return toDecimal((value as string | number).toString());
  if (type === 'DateTime') return new Date(value as string).toISOString();
  if (!inputs[type] || !isValues(value)) return value;

  // An address with nothing filled in is no address. In a partial one, the server names what is missing.
  const nested = toInput(type, value);
  if (Object.values(nested).every(isEmpty)) return null;
  if (type !== 'AddressInput') return nested;
  const texts = Object.keys(inputs[type]).filter((field) => inputs[type]?.[field] === 'String');
  return { ...nested, ...Object.fromEntries(texts.map((field) => [field, nested[field] ?? ''])) };
}

/** Keeps those of a form's values that the named input type has, in the form that it wants them. */
export function toInput<Input = Values>(type: string, values: Values): Input {
  const fields = Object.entries(inputs[type] ?? {}).filter(([field]) => values[field] !== undefined);
  return Object.fromEntries(
    fields.map(([field, fieldType]) => [field, convert(fieldType, values[field])]),
  ) as Input;
}

/** Only what differs from `before`, so that two people can change different fields of one record. */
export function toChanges<Input = Values>(type: string, values: Values, before: Values = {}): Input {
  const old = toInput(type, before);
  const changed = Object.entries(toInput(type, values)).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(old[field] ?? null),
  );
  return Object.fromEntries(changed) as Input;
}

/** Gives `customer: { id }` a `customerId` beside it, and `tags` a `tagIds`, as inputs name them. */
export function withReferenceIds<Item extends Values>(record: Item): Item {
  const ids = Object.entries(record).flatMap(([field, value]): [string, unknown][] => {
    if (isValues(value) && 'id' in value) return [[`${field}Id`, value.id]];
    if (!Array.isArray(value) || !value.every(isValues)) return [];
    return [[`${field.replace(/s$/, '')}Ids`, value.map(({ id }) => id)]];
  });
  return { ...Object.fromEntries(ids), ...record };
}
