import type { Context } from '../../../platform/context.ts';
import type { NewRow } from '../../../platform/entities/model.ts';
import type { Visitor } from '../widget/visitor.ts';

type Details = Pick<
  NewRow<'HelpEvent'>,
  'kind' | 'query' | 'resultCount' | 'source' | 'isHelpful' | 'articleId' | 'answerId' | 'ticketId'
>;

/** An event names no person and no network address. It is neither audited nor announced: there are too many. */
export async function recordEvent(
  { db }: Context,
  { visitId, route, segment }: Pick<Visitor, 'visitId' | 'route' | 'segment'>,
  details: Details,
): Promise<void> {
  await db.helpEvent.create({ data: { ...details, visitId, route, segment } });
}
