import { endAccess } from '../../../platform/access/end-access.ts';
import type { Transaction } from '../../../platform/context.ts';
import type { Role, User } from '../../../platform/database/generated/client.ts';
import { lockName } from '../../../platform/database/lock.ts';
import { conflict, forbidden } from '../../../platform/errors.ts';
import { isWithinRightsOf } from './roles.ts';
import { users } from './user.ts';

type UserChanges = Partial<Omit<User, 'id' | 'organizationId' | 'passwordHash'>>;

/** A user whom the caller may manage, also in the role that they are about to get. */
export async function lockToManage(tx: Transaction, id: string, newRole?: Role): Promise<User> {
  const user = await users.lock(tx, id);
  if (![user.role, newRole ?? user.role].every((role) => isWithinRightsOf(tx.caller, role))) {
    throw forbidden('Only an owner can change an owner or name one.');
  }
  return user;
}

/** An administrator's change to a user. The organisation always keeps an active owner. */
export async function changeUser(
  tx: Transaction,
  id: string,
  changes: UserChanges,
  action?: string,
): Promise<User> {
  // Two owners who step down at once must not each count on the other.
  await lockName(tx, 'owners');
  const before = await lockToManage(tx, id, changes.role);

  const after = await users.update(tx, before, changes, action);
  if ((await tx.db.user.count({ where: { role: 'OWNER', isActive: true } })) === 0) {
    throw conflict('This is the last owner. Name another one first.', changes.role && 'role');
  }

  if (!after.isActive) await tx.db.session.deleteMany({ where: { userId: id } });
  if (!after.isActive || after.email !== before.email)
    await tx.db.passwordReset.deleteMany({ where: { userId: id } });
  if (!after.isActive || after.role !== before.role) {
    // An invitation carries its sender's rights, which must not outlast them.
    await tx.db.invitation.deleteMany({ where: { invitedById: id } });
    await endAccess(tx, id);
  }
  return after;
}
