import type { Context } from '../../../../platform/context.ts';

/**
 * Mailgun knows no organisation, so the record that a request names has to tell. This reads across
 * organisations, and gives only whose signing key to check.
 */
export async function organizationOf(
  { services }: Context,
  { table }: { table: string },
  id: string,
): Promise<string | undefined> {
  const { rows } = await services.database.pool.query<{ owner: string }>(
    `select organization_id as owner from ${table} where id = $1`,
    [id],
  );
  return rows[0]?.owner;
}

/** The same, for a mail that went through Mailgun's SMTP server, and so is known by its Message-ID alone. */
export async function senderOf(
  { services }: Context,
  internetMessageId: string,
): Promise<string | undefined> {
  const { rows } = await services.database.pool.query<{ owner: string }>(
    `select mail.organization_id as owner from platform.outgoing_mails mail
     where mail.organization_id = any (array(select id from directory.organizations))
       and mail.internet_message_id = $1`,
    [internetMessageId],
  );
  return rows[0]?.owner;
}
