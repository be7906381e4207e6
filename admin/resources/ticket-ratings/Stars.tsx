import { Rating } from '@mui/material';
import { useTranslate } from 'react-admin';

export function Stars({ score }: { score: number }) {
  const words = useTranslate()(`resources.ticketRatings.scores.${score}`);
  return (
    <Rating
      readOnly
      size="small"
      value={score}
      title={words}
      getLabelText={() => words}
      sx={{ verticalAlign: 'middle' }}
    />
  );
}
