import type { Adapter } from '../adapter.ts';

export const twikey: Adapter | null = null;
