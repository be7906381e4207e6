import { Box } from '@mui/material';
import type { PresenceStatus } from '../../api/generated/graphql.ts';

const HOLLOW = 'transparent';

/** Each status has a shape as well as a colour: full, barred, half and hollow. */
const LOOKS: Record<PresenceStatus, { color: string; background: string }> = {
  ONLINE: { color: 'success.main', background: 'currentColor' },
  BUSY: {
    color: 'error.main',
    background: `linear-gradient(currentColor 33%, ${HOLLOW} 0 67%, currentColor 0)`,
  },
  AWAY: { color: 'warning.main', background: `linear-gradient(90deg, currentColor 50%, ${HOLLOW} 0)` },
  OFFLINE: { color: 'text.secondary', background: HOLLOW },
};

/** Without a label it is decoration, for places that also give the status in words. */
export function PresenceDot({ status, label }: { status: PresenceStatus; label?: string }) {
  return (
    <Box
      component="span"
      role={label && 'img'}
      aria-label={label}
      title={label}
      sx={{
        display: 'inline-block',
        flexShrink: 0,
        boxSizing: 'border-box',
        width: 10,
        height: 10,
        border: '1.5px solid',
        borderRadius: '50%',
        ...LOOKS[status],
      }}
    />
  );
}
