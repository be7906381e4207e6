import { Suspense } from 'react';
import { useSession } from '../api/session.ts';
import type { SlotName } from './define.ts';
import { features } from './features.ts';

/** Shows what the features that the user may see have put in this place. */
export function Slot({ name }: { name: SlotName }) {
  const { permissions } = useSession();
  return features
    .flatMap(({ name: key, permission, slots }) =>
      slots?.[name] && permissions.includes(permission) ? [{ key, ...slots[name] }] : [],
    )
    .sort((a, b) => a.position - b.position)
    .map(({ key, component: Component }) => (
      <Suspense key={key}>
        <Component />
      </Suspense>
    ));
}
