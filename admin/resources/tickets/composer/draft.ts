import type { MessageKind } from '../../../api/generated/graphql.ts';
import { newKey } from '../../../api/idempotency.ts';
import type { Upload } from '../../attachments/upload.ts';

/** The composer's form. Fields that `CreateMessageInput` has are sent; other features can add theirs. */
export type Draft = {
  kind: MessageKind;
  content: { html: string } | null;
  attachments: Upload[];
  parentId: string | null;
  recipientId: string | null;
  cc: string[];
  notifyContacts: boolean;
  /** Stays the same until the message is in, so that sending again after a lost answer sends nothing twice. */
  idempotencyKey: string;
};

export function emptyDraft(kind: MessageKind = 'COMMENT'): Draft {
  return {
    kind,
    content: null,
    attachments: [],
    parentId: null,
    recipientId: null,
    cc: [],
    notifyContacts: true,
    idempotencyKey: newKey(),
  };
}

const keyOf = (userId: string, ticketId: string) => `ledgerdesk.draft.${userId}.${ticketId}`;

export function loadDraft(userId: string, ticketId: string): Draft {
  return {
    ...emptyDraft(),
    ...(JSON.parse(localStorage.getItem(keyOf(userId, ticketId)) ?? '{}') as Partial<Draft>),
  };
}

export function saveDraft(userId: string, ticketId: string, draft: Draft): void {
  if (draft.content || draft.attachments.length > 0)
    localStorage.setItem(keyOf(userId, ticketId), JSON.stringify(draft));
  else localStorage.removeItem(keyOf(userId, ticketId));
}
