import { Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { RecordLink } from '../../components/fields.tsx';

export function Expected({
  articles,
  expectsAnswer,
}: {
  articles: { id: string }[];
  expectsAnswer: boolean;
}) {
  const translate = useTranslate();
  if (articles.length === 0) {
    return (
      <Typography variant="body2" color="textSecondary">
        {translate(`resources.evaluationQuestions.${expectsAnswer ? 'deleted' : 'noAnswer'}`)}
      </Typography>
    );
  }
  return articles.map((article) => (
    <div key={article.id}>
      <RecordLink resource="articles" record={article} />
    </div>
  ));
}
