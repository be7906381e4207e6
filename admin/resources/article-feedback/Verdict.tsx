import { useTranslate } from 'react-admin';
import { Badge } from '../../components/fields.tsx';

export function Verdict({ isHelpful }: { isHelpful: boolean }) {
  const label = useTranslate()(`resources.articleFeedbacks.${isHelpful ? 'helpful' : 'unhelpful'}`);
  return <Badge label={label} tone={isHelpful ? 'success' : 'error'} />;
}
