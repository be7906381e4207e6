import type { Ticket } from '../../../platform/database/generated/client.ts';
import { fold } from '../../../platform/entities/search-text.ts';
import type { Condition } from './inputs.ts';

export interface Facts {
  ticket: Ticket;
  /** Of the message that set the rule off, or else of the opening request. */
  text: string;
  contactEmail: string | null;
}

const plain = (text: string) => fold(text).replace(/\s+/g, ' ');

function passes(test: Omit<Condition, 'isNegated'>, { ticket, text, contactEmail }: Facts): boolean {
  const { subjectContains, textContains, hasTag, contactDomain, isAssigned, hasTeam, ...columns } = test;
  if (subjectContains) return plain(ticket.subject).includes(plain(subjectContains));
  if (textContains) return plain(text).includes(plain(textContains));
  if (hasTag) return ticket.tags.includes(hasTag);
  if (contactDomain) return contactEmail?.endsWith(`@${contactDomain}`) ?? false;
  if (isAssigned !== undefined) return isAssigned === (ticket.assigneeId !== null);
  if (hasTeam !== undefined) return hasTeam === (ticket.teamId !== null);
  return Object.entries(columns).every(([column, value]) => ticket[column as keyof typeof columns] === value);
}

export function holds({ isNegated = false, ...test }: Condition, facts: Facts): boolean {
  return passes(test, facts) !== isNegated;
}
