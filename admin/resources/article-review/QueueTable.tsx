import { Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@mui/material';
import { useTranslate } from 'react-admin';
import type { ArticleFreshnessFragment as Article } from '../../api/generated/graphql.ts';
import { Moment, RecordLink, UserName } from '../../components/fields.tsx';
import { locale } from '../../components/locale.ts';
import { MarkReviewedButton } from './buttons.tsx';
import { Reasons, Votes } from './fields.tsx';

const COLUMNS = ['article', 'reasons', 'owner', 'views', 'helpful', 'reviewedAt'];

export function QueueTable({ articles }: { articles: Article[] }) {
  const translate = useTranslate();
  return (
    <TableContainer>
      <Table size="small">
        <TableHead>
          <TableRow sx={{ whiteSpace: 'nowrap' }}>
            {COLUMNS.map((column) => (
              <TableCell key={column}>{translate(`articleReview.${column}`)}</TableCell>
            ))}
            <TableCell component="td" />
          </TableRow>
        </TableHead>
        <TableBody>
          {articles.map((article) => (
            <TableRow key={article.id}>
              <TableCell>
                <RecordLink resource="articles" record={article} />
              </TableCell>
              <TableCell>
                <Reasons article={article} />
              </TableCell>
              <TableCell>
                <UserName user={article.owner} />
              </TableCell>
              <TableCell>{article.viewCount.toLocaleString(locale)}</TableCell>
              <TableCell>
                <Votes article={article} />
              </TableCell>
              <TableCell>
                <Moment at={article.reviewedAt} />
              </TableCell>
              <TableCell align="right" sx={{ whiteSpace: 'nowrap' }}>
                <MarkReviewedButton id={article.id} />
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}
