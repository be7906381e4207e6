import type { AuthProvider } from 'react-admin';
import { findResource } from '../shell/features.ts';
import { ApiError, post } from './client.ts';
import { loadSession, restartAt } from './session.ts';

const signedOut = () => Object.assign(new Error(), { message: false });

export const authProvider: AuthProvider = {
  async login({ next = '/', ...credentials }: { next?: string }) {
    await post('/auth/sign-in', credentials);
    return restartAt(next);
  },

  async logout() {
    if (!(await loadSession())) return;
    await post('/auth/sign-out');
    return restartAt('/login');
  },

  async checkAuth() {
    if (!(await loadSession())) throw signedOut();
  },

  checkError: (error: unknown) =>
    error instanceof ApiError && error.code === 'UNAUTHENTICATED'
      ? Promise.reject(signedOut())
      : Promise.resolve(),

  async getIdentity() {
    const session = await loadSession();
    return { id: session?.me.id ?? '', fullName: session?.me.name };
  },

  async canAccess({ resource, action }) {
    const definition = findResource(resource);
    const permission = ['list', 'show', 'read'].includes(action)
      ? definition?.permission
      : definition?.writePermission;
    return (await loadSession())?.permissions.includes(permission ?? '') ?? false;
  },
};
