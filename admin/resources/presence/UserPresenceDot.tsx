import { useRecordContext, useTranslate } from 'react-admin';
import { PresenceDot } from './PresenceDot.tsx';
import { usePresenceOf } from './team.ts';

/** The live status of the user in context. `UserName` shows it beside every name. */
export default function UserPresenceDot() {
  const translate = useTranslate();
  const presence = usePresenceOf(useRecordContext<{ id: string }>()?.id);
  if (!presence) return null;

  const status = translate(`enums.PresenceStatus.${presence.status}`);
  return (
    <PresenceDot
      status={presence.status}
      label={presence.message ? `${status}: ${presence.message}` : status}
    />
  );
}
