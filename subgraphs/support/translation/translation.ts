import type { Context, Transaction } from '../../../platform/context.ts';
import type { Message, Ticket, Translation } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { currentOrganization } from '../../../platform/directory.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { loadMany } from '../../../platform/loader.ts';
import { fromText } from '../../../platform/rich-text/parse.ts';
import { storedRichText, toText } from '../../../platform/rich-text/render.ts';
import type { RichText } from '../../../platform/rich-text/schema.ts';
import { sha256 } from '../../../platform/secrets.ts';
import { translate } from './translate.ts';

export const translations = new Entity({
  model: 'Translation',
  table: 'support.translations',
  permission: 'support:read',
  label: ({ language }) => language,
  visibleTo: () => ({ OR: [{ messageId: null }, { message: { deletedAt: null } }] }),
  isAudited: false,
});

/** What staff can have translated for their own reading. */
export interface Source {
  owner: { messageId: string } | { ticketId: string };
  subject?: string;
  content: RichText;
}

export const sourceOfMessage = ({ id, content }: Message): Source => ({
  owner: { messageId: id },
  content: storedRichText(content),
});
export const sourceOfTicket = ({ id, subject, body }: Ticket): Source => ({
  owner: { ticketId: id },
  subject,
  content: storedRichText(body),
});

const idOf = ({ owner }: Pick<Source, 'owner'>) => ('messageId' in owner ? owner.messageId : owner.ticketId);
const digestOf = ({ subject, content }: Source) => sha256(JSON.stringify([subject, content]));

const loadByOwner = loadMany(
  ({ db }, ids) =>
    db.translation.findMany({
      where: { OR: [{ messageId: { in: ids } }, { ticketId: { in: ids } }] },
      orderBy: { id: 'asc' },
    }),
  ({ messageId, ticketId }) => messageId ?? ticketId,
);

/** Leaves out the translations of a text that has since been edited. */
export async function translationsOf(context: Context, source: Source): Promise<Translation[]> {
  return (await loadByOwner(context, idOf(source))).filter(
    ({ sourceDigest }) => sourceDigest === digestOf(source),
  );
}

type Draft = Pick<Translation, 'language' | 'subject' | 'sourceDigest'> & Pick<Source, 'owner' | 'content'>;

/** Asks the model, unless this text is already translated. The language defaults to the organisation's. */
export async function draftTranslation(context: Context, source: Source, wanted?: string): Promise<Draft> {
  const language = wanted ?? (await currentOrganization(context)).language;
  const draft = { owner: source.owner, language, sourceDigest: digestOf(source) };
  const known = (await translationsOf(context, source)).find(
    (translation) => translation.language === language,
  );
  if (known) return { ...draft, subject: known.subject, content: storedRichText(known.content) };

  // The subject goes along as a first paragraph, so that the model reads the two together.
  const heading = source.subject === undefined ? [] : (fromText(source.subject).content ?? []);
  const whole = { type: 'doc', content: [...heading, ...(source.content.content ?? [])] };
  const { content: blocks = [] } = await translate(context, whole, language, 'language');
  return {
    ...draft,
    subject: toText({ type: 'doc', content: blocks.slice(0, heading.length) }) || null,
    content: { type: 'doc', content: blocks.slice(heading.length) },
  };
}

export async function saveTranslation(tx: Transaction, { owner, ...values }: Draft): Promise<Translation> {
  await lockName(tx, `translation:${idOf({ owner })}`);
  const earlier = await tx.db.translation.findFirst({ where: { ...owner, language: values.language } });
  return earlier
    ? translations.update(tx, earlier, values)
    : translations.create(tx, { ...owner, ...values });
}
