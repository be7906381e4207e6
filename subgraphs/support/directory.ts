import type { Context } from '../../platform/context.ts';
import type { Contact, User } from '../../platform/database/generated/client.ts';
import type { Where } from '../../platform/entities/model.ts';
import { invalidField, notFound } from '../../platform/errors.ts';
import { foreignType } from '../../platform/graphql/entity-types.ts';
import { callSubgraph, graphql } from '../../platform/internal/client.ts';
import { builder } from './builder.ts';

// What support reads of the directory's tables. Each `path` names the input field that an id came from.

export const UserType = foreignType(builder, 'User');
export const CustomerType = foreignType(builder, 'Customer');
export const ContactType = foreignType(builder, 'Contact');

/** In the order of `ids`, which has no repeats. */
export async function requireContacts({ db }: Context, ids: string[], path: string): Promise<Contact[]> {
  const contacts = ids.length > 0 ? await db.contact.findMany({ where: { id: { in: ids } } }) : [];
  if (contacts.length < ids.length) throw notFound('No such contact.', path);
  return contacts.sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
}

export async function requireUsers({ db }: Context, ids: string[], path: string): Promise<User[]> {
  const users = ids.length > 0 ? await db.user.findMany({ where: { id: { in: ids } } }) : [];
  if (users.length < ids.length) throw notFound('No such user.', path);
  return users;
}

export async function requireActiveUsers(context: Context, ids: string[], path: string): Promise<User[]> {
  const users = await requireUsers(context, ids, path);
  const inactive = users.find((user) => !user.isActive);
  if (inactive) throw invalidField(path, `${inactive.name} is deactivated.`);
  return users;
}

const ANSWERING_ROLES = graphql(`
  query AnsweringRoles {
    rolesWith(permission: "support:write")
  }
`);

/** The condition that picks the users who can work on tickets. */
export async function answeringUsers(context: Context): Promise<Where<'User'>> {
  const { rolesWith } = await callSubgraph(context, 'directory', ANSWERING_ROLES, {});
  return { isActive: true, role: { in: rolesWith ?? [] } };
}

export const nameOfContact = ({ name, email, phone }: Contact): string => name ?? email ?? phone ?? '';
