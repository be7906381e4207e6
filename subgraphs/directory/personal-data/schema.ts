import { MINUTE } from '../../../platform/clock.ts';
import { typeOf } from '../../../platform/graphql/entity-types.ts';
import { stagedMutation } from '../../../platform/graphql/operations.ts';
import { id } from '../../../platform/input/fields.ts';
import { builder } from '../builder.ts';
import { contacts } from '../contacts/contact.ts';
import { eraseContact } from './erase-contact.ts';

stagedMutation(builder, 'eraseContact', {
  description:
    "Erases a contact's personal data everywhere, for good. Invoices, payments and mandates keep what the law asks for.",
  permission: 'organization:manage',
  type: typeOf(builder, contacts),
  args: { id },
  resolve: (context, args) => context.transaction((tx) => eraseContact(tx, args.id), { timeout: 5 * MINUTE }),
});
