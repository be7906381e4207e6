import type { Context } from '../context.ts';

// A provider's webhook names a record and no organisation. These read across organisations, and give only
// whose key must have signed the request.

async function ownerBy({ services }: Context, query: string, value: string): Promise<string | undefined> {
  const { rows } = await services.database.pool.query<{ owner: string }>(query, [value]);
  return rows[0]?.owner;
}

export function organizationOf(
  context: Context,
  { table }: { table: string },
  id: string,
): Promise<string | undefined> {
  return ownerBy(context, `select organization_id as owner from ${table} where id = $1`, id);
}

/** The organisation that sent the mail with this Message-ID. Listing them all lets the index be used. */
export function senderOf(context: Context, internetMessageId: string): Promise<string | undefined> {
  return ownerBy(
    context,
    `select organization_id as owner from platform.outgoing_mails
     where organization_id = any (array(select id from directory.organizations)) and internet_message_id = $1`,
    internetMessageId,
  );
}
