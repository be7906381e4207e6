import { systemCaller } from '../../../platform/access/caller.ts';
import { recordIdIn } from '../../../platform/access/record-token.ts';
import { actingAs, type Context } from '../../../platform/context.ts';
import { PAGE_HEADERS, noticePage, page } from '../../../platform/customer-page.ts';
import type { TicketVisitor } from '../../../platform/database/generated/client.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { markup, type Markup } from '../../../platform/html.ts';
import type { Route } from '../../../platform/subgraph.ts';
import { tickets } from '../tickets/ticket.ts';
import { confirmAddress } from './confirm-address.ts';
import { CONFIRMATION_TOKEN, CONFIRM_PATH, LINK_DAYS } from './confirmation-mail.ts';
import { requireVisitor } from './visitor.ts';

type View = [title: string, body: Markup];

const confirmed = ({ email }: TicketVisitor): View => [
  'Your address is confirmed',
  markup`<p>We can now write to you at ${email}. You can close this page.</p>`,
];

/** The form posts to the page's own address, which holds the token. */
const question = ({ email }: TicketVisitor, number: string): View => [
  'Confirm your address',
  markup`<p>Confirm only if you yourself opened ticket ${number}. We will then mail our replies to ${email}, and
    treat whoever opened it as you.</p>
    <form method="post"><button>Yes, that was me</button></form>`,
];

function linkRoute(
  method: Route['method'],
  answer: (context: Context, visitor: TicketVisitor) => Promise<View>,
): Route {
  return {
    method,
    path: CONFIRM_PATH,
    permission: 'public',
    isAnonymous: true,
    showError(error, _request, reply) {
      reply.headers(PAGE_HEADERS);
      const advice = `Open the whole link from the mail, within ${LINK_DAYS} days.`;
      return noticePage('This link does not work', `${error.message} ${advice}`);
    },
    async handle(context, request, reply) {
      const { token } = request.query as Record<string, unknown>;
      const id = recordIdIn(context, CONFIRMATION_TOKEN, typeof token === 'string' ? token : '');
      const [title, body] = await answer(context, await requireVisitor(context, id));
      const { name } = await currentOrganization(context);
      reply.headers(PAGE_HEADERS);
      return page(title, body.text, name);
    },
  };
}

export const confirmationRoutes: Route[] = [
  // Mail scanners follow links, so this confirms nothing.
  linkRoute('GET', async (context, visitor) =>
    visitor.contactId
      ? confirmed(visitor)
      : question(visitor, (await tickets.require(context, visitor.ticketId)).number),
  ),
  {
    ...linkRoute('POST', async (context, visitor) => {
      const system = actingAs(context, systemCaller(context.organizationId));
      await system.transaction((tx) => confirmAddress(tx, visitor.id));
      return confirmed(visitor);
    }),
    rawBody: { limitName: 'confirmation size', maxBytes: 1024 ** 2 / 4 },
  },
];
