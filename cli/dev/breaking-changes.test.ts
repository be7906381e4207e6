import { buildSchema } from 'graphql';
import { expect, it } from 'vitest';
import { breakingChanges } from './breaking-changes.ts';

const BEFORE =
  'type Query { things(first: Int = 25, kind: Kind): [String!]! name: String } enum Kind { A B }';
const changesAfter = (from, to) =>
  breakingChanges(buildSchema(BEFORE), buildSchema(BEFORE.replace(from, to)));

it.each([
  ['name: String', 'title: String'],
  ['[String!]!', '[String!]'],
  ['kind: Kind', 'kind: Kind!'],
  ['= 25', '= 50'],
  ['A B', 'A'],
])('refuses %s becoming %s', (from, to) => {
  expect(changesAfter(from, to)).toHaveLength(1);
});

it('lets things be added and deprecated', () => {
  expect(changesAfter('name: String', 'name: String! @deprecated title(short: Boolean): String')).toEqual([]);
});
