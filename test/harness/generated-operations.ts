import { randomUUID } from 'node:crypto';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isRequiredArgument,
} from 'graphql';

/** Values that pass validation, by the name of the field. A new kind of text field may need one more. */
const TEXTS = [
  [/email|^address$/i, () => `${randomUUID()}@generated.example`],
  [/^(language|locale)$/, () => 'en'],
  [/^timeZone$/, () => 'UTC'],
  [/^currency$/, () => 'EUR'],
  [/^countryCode$/, () => 'BE'],
  [/^colou?r$/, () => '#1a7f64'],
  [/^iban$/, () => 'BE68539007547034'],
  [/^startTime$/, () => '09:00'],
  [/^endTime$/, () => '17:00'],
  [/^(q|query)$/, () => 'the'],
  [/./, () => randomUUID().slice(0, 8)],
];

const SCALARS = {
  Int: 1,
  Float: 1,
  Boolean: true,
  Decimal: '1',
  Date: '2099-01-31',
  DateTime: '2099-01-31T09:00:00Z',
  JSON: {},
};

/** Optional fields that an input's own rules ask for. */
const ALSO_GIVEN = {
  RichTextInput: ['text'],
  CreateRecurringChargeInput: ['description', 'unitPrice'],
  CreateUsageRecordInput: ['description', 'unitPrice'],
  CreateContactInput: ['name'],
  CreateDunningStepInput: ['feeAmount'],
  CreateProformaLineInput: ['description', 'unitPrice', 'vatRate'],
};

/** Inputs that take exactly one field, and the one to give when no id is. */
const ONE_OF = { AutomationActionInput: { addTag: 'generated' } };

const inputFieldsOf = (type) => (isInputObjectType(type) ? Object.values(type.getFields()) : []);

/** Every place in a field's arguments that takes an id, like `input.customerId`, and whether it must be given. */
export function idSlots(fields, prefix = '', isRequired = true) {
  return fields.flatMap(({ name, type }) => {
    const slot = { path: prefix + name, isRequired: isRequired && isNonNullType(type) };
    const named = getNamedType(type);
    return named.name === 'ID' ? [slot] : idSlots(inputFieldsOf(named), `${slot.path}.`, slot.isRequired);
  });
}

/** The least that is valid, and the ids in `ids`, by their slot's path. */
export function argumentsFor(fields, ids, prefix = '', alsoGiven = []) {
  const holdsId = (path) => Object.keys(ids).some((slot) => `${slot}.`.startsWith(`${path}.`));
  const given = fields.filter(
    ({ name, type }) => isNonNullType(type) || alsoGiven.includes(name) || holdsId(prefix + name),
  );
  return Object.fromEntries(given.map(({ name, type }) => [name, valueFor(name, type, ids, prefix + name)]));
}

function valueFor(name, declared, ids, path) {
  const type = getNullableType(declared);
  if (name === 'terms') return ['deal', 'opportunity'];
  if (isListType(type)) return [valueFor(name, type.ofType, ids, path)];
  if (isInputObjectType(type)) {
    const value = argumentsFor(inputFieldsOf(type), ids, `${path}.`, ALSO_GIVEN[type.name]);
    return Object.keys(value).length > 0 ? value : (ONE_OF[type.name] ?? value);
  }
  if (isEnumType(type)) return type.getValues()[0].name;
  if (type.name === 'ID') return ids[path];
  return type.name === 'String' ? TEXTS.find(([pattern]) => pattern.test(name))[1]() : SCALARS[type.name];
}

/** Every field that needs no argument, to the given depth. */
function selectionOf(type, depth) {
  if (isLeafType(type)) return '';
  const fields = Object.values(type.getFields?.() ?? {}).flatMap((field) => {
    const named = getNamedType(field.type);
    if (field.args.some(isRequiredArgument) || (depth === 0 && !isLeafType(named))) return [];
    return `${field.name} ${selectionOf(named, depth - 1)}`;
  });
  return `{ __typename ${fields.join(' ')} }`;
}

/** An operation on one root field, which answers as `result` and takes each argument as a variable. */
export function documentFor(operation, { name, args, type }, depth) {
  const list = (write) => (args.length > 0 ? `(${args.map(write).join(', ')})` : '');
  const variables = list((argument) => `$${argument.name}: ${argument.type}`);
  const passed = list((argument) => `${argument.name}: $${argument.name}`);
  return `${operation} ${variables} { result: ${name}${passed} ${selectionOf(getNamedType(type), depth)} }`;
}
