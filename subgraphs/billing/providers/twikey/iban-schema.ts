import { z } from 'zod';
import type { ProviderAccount } from '../../../../platform/database/generated/client.ts';
import { typeOf } from '../../../../platform/graphql/entity-types.ts';
import { enumeration, input } from '../../../../platform/input/define.ts';
import { id, line } from '../../../../platform/input/fields.ts';
import { builder } from '../../builder.ts';
import { iban } from '../../settings/bank-details.ts';
import { providerAccounts } from '../account.ts';
import type { Connection } from '../adapter.ts';
import { syncSoon } from '../sync.ts';
import { ask, call } from './api.ts';
import { answerType, twikeyMutation, twikeyQuery } from './graphql.ts';
import { audit, endOf, twikeyAccount } from './subjects.ts';
import { words } from './values.ts';

const AccountType = typeOf(builder, providerAccounts);

const blocked = z
  .object({ iban: z.string(), rsn: words })
  .transform(({ iban, rsn }) => ({ iban, reason: rsn }));

twikeyQuery('twikeyBlockedIbans', {
  description: 'The bank accounts for which Twikey takes no new mandate.',
  permission: 'billing:write',
  type: [
    answerType<z.output<typeof blocked>>('TwikeyBlockedIban', 'A blocked bank account.', {
      iban: 'String!',
      reason: 'String',
    }),
  ],
  args: { providerAccountId: id },
  resolve: async (context, { providerAccountId }) =>
    ask(await twikeyAccount(context, providerAccountId), z.array(blocked), 'GET /ibanblacklist'),
});

const notifyCustomers = z.boolean().optional().describe('Twikey mails the customers whose mandates change.');

/** The round that follows reads which mandates have changed. */
function recordBlocking(
  { context, account }: Connection,
  action: string,
  after: Record<string, unknown>,
): Promise<ProviderAccount> {
  return context.transaction(async (tx) => {
    await audit(tx, providerAccounts, account, action, after);
    await syncSoon(tx, account.id);
    return account;
  });
}

twikeyMutation('blockTwikeyIban', {
  description: 'Stops new mandates for a bank account.',
  type: AccountType,
  args: {
    input: input('BlockTwikeyIbanInput', 'What to block, and why.', {
      providerAccountId: id,
      iban,
      reason: line(200),
      mandates: enumeration('TwikeyBlockingEffect', "What becomes of a blocked account's mandates.", {
        SUSPEND: undefined,
        CANCEL: undefined,
      })
        .optional()
        .describe('They stay as they are by default.'),
      notifyCustomers,
    }),
  },
  async resolve(
    context,
    { input: { providerAccountId, iban, reason, mandates: effect, notifyCustomers: notify = false } },
  ) {
    const connection = await twikeyAccount(context, providerAccountId);
    const state = effect && { SUSPEND: 'passive', CANCEL: 'cancel' }[effect];
    await call(connection, 'POST /ibanblacklist', { form: { iban, rsn: reason, state, notify } });
    return recordBlocking(connection, 'ibanBlocked', { account: endOf(iban), reason, mandates: effect });
  },
});

twikeyMutation('unblockTwikeyIban', {
  description: 'Takes a bank account off the blocklist.',
  type: AccountType,
  args: {
    input: input('UnblockTwikeyIbanInput', 'What to unblock.', {
      providerAccountId: id,
      iban,
      resumeMandates: z.boolean().optional().describe('Also resumes its suspended mandates.'),
      notifyCustomers,
    }),
  },
  async resolve(
    context,
    { input: { providerAccountId, iban, resumeMandates, notifyCustomers: notify = false } },
  ) {
    const connection = await twikeyAccount(context, providerAccountId);
    await call(connection, 'DELETE /ibanblacklist', {
      query: { iban, state: resumeMandates ? 'active' : undefined, notify },
    });
    return recordBlocking(connection, 'ibanUnblocked', { account: endOf(iban), resumeMandates });
  },
});

const flag = z.boolean().nullish();

const nameCheck = z
  .object({
    iban: z.object({ found: flag, blackListed: flag, nameMatching: flag }),
    name: z.object({ suggestion: words }).nullish(),
    account: z.object({ active: flag }).nullish(),
  })
  .transform(({ iban, name, account }) => ({
    isFound: iban.found === true,
    isNameMatching: iban.nameMatching,
    isBlocked: iban.blackListed,
    isActive: account?.active,
    suggestedName: name?.suggestion,
  }));

twikeyMutation('checkTwikeyIbanName', {
  description: "Asks an account's bank whether a name is that of its holder.",
  type: answerType<z.output<typeof nameCheck>>(
    'TwikeyIbanCheck',
    'What a bank says of one of its accounts.',
    {
      isFound: ['Boolean!', 'Whether the bank knows the account. If not, the rest may be null.'],
      isNameMatching: 'Boolean',
      isBlocked: 'Boolean',
      isActive: 'Boolean',
      suggestedName: ['String', 'Where the name was nearly right.'],
    },
  ),
  args: {
    input: input('CheckTwikeyIbanNameInput', 'An account, and who is said to hold it.', {
      providerAccountId: id,
      iban,
      name: line(70),
    }),
  },
  async resolve(context, { input: { providerAccountId, iban, name } }) {
    const connection = await twikeyAccount(context, providerAccountId);
    const result = await ask(connection, nameCheck, 'POST /ibancheck', { form: { iban, name } });
    await audit(context, providerAccounts, connection.account, 'ibanNameChecked', {
      account: endOf(iban),
      name,
    });
    return result;
  },
});
