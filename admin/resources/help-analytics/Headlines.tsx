import { Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { HeadlineCards } from '../../components/HeadlineCards.tsx';
import { formatMoney } from '../../components/format.ts';
import { locale } from '../../components/locale.ts';
import { NO_VALUE } from '../reports/insights.ts';
import { formatRate, type Insights } from './insights.ts';

export function Headlines({ totals }: Pick<Insights, 'totals'>) {
  const translate = useTranslate();
  const { currency } = useSession().organization;
  const note = (name: string, values: object) => translate(`helpAnalytics.notes.${name}`, values);
  const { deflectedVisits: deflected, escalatedVisits, abandonedVisits, costPerAnswer } = totals;

  const headlines = {
    deflectionRate: [
      formatRate(totals.deflectionRate),
      note('deflectionRate', { deflected, total: deflected + escalatedVisits + abandonedVisits }),
    ],
    visits: [totals.visits.toLocaleString(locale), note('visits', { smart_count: totals.escalations })],
    articleViews: [
      totals.articleViews.toLocaleString(locale),
      note('helpful', { share: formatRate(totals.helpfulRate) }),
    ],
    searches: [
      totals.searches.toLocaleString(locale),
      note('searches', { share: formatRate(totals.clickThroughRate) }),
    ],
    answers: [
      totals.answers.toLocaleString(locale),
      note('helpful', { share: formatRate(totals.answerHelpfulRate) }),
    ],
    cost: [
      formatMoney(totals.cost, currency),
      note('cost', { amount: costPerAnswer ? formatMoney(costPerAnswer, currency, 4) : NO_VALUE }),
    ],
  };
  return (
    <>
      <HeadlineCards messages="helpAnalytics" headlines={headlines} />
      <Typography variant="body2" color="textSecondary">
        {translate('helpAnalytics.definition')}
      </Typography>
    </>
  );
}
