import type { Context } from '../../platform/context.ts';

// What scheduling reads of the directory's tables.

export async function isDeactivated({ db }: Context, userId: string): Promise<boolean> {
  return (await db.user.count({ where: { id: userId, isActive: false } })) > 0;
}
