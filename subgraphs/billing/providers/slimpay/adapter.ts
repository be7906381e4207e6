import type { Adapter } from '../adapter.ts';

export const slimPay: Adapter | null = null;
