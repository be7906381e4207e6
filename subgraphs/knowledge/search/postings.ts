// A posting says how often a word is in one article. It is a single small integer, because there are millions.

const BODY_BITS = 8;
const TITLE_BITS = 3;
const MAX_BODY = 2 ** BODY_BITS - 1;
const MAX_TITLE = 2 ** TITLE_BITS - 1;
const SLOT_SIZE = 2 ** (BODY_BITS + TITLE_BITS);

export const posting = (slot: number, inTitle: number, inBody: number): number =>
  slot * SLOT_SIZE + (Math.min(inTitle, MAX_TITLE) << BODY_BITS) + Math.min(inBody, MAX_BODY);

export const slotOf = (packed: number): number => packed >>> (BODY_BITS + TITLE_BITS);
export const titleCountOf = (packed: number): number => (packed >>> BODY_BITS) & MAX_TITLE;
export const bodyCountOf = (packed: number): number => packed & MAX_BODY;
