import { createBuilder } from '../../platform/graphql/builder.ts';

export const builder = createBuilder();

/** For a field of a public type. A visitor who asks for it gets null and an error, and keeps the rest. */
export const forStaff = { permission: 'knowledge:read', nullable: true } as const;
