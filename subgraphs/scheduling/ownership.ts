import { userIdOf } from '../../platform/access/caller.ts';
import type { Context } from '../../platform/context.ts';

/** The condition on a user's id that an `isMine` filter stands for. */
export function whose({ caller }: Context, isMine?: boolean): string | { not: string } | undefined {
  if (isMine === undefined) return undefined;
  return isMine ? userIdOf(caller) : { not: userIdOf(caller) };
}
