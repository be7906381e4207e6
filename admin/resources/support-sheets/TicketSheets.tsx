import { Box } from '@mui/material';
import { CreateButton, Link, useGetList, useTranslate } from 'react-admin';
import type { SupportSheetRecordFragment as Sheet } from '../../api/generated/graphql.ts';
import { RichTextView } from '../../components/RichTextView.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { useTicket } from '../tickets/use-ticket.ts';

export default function TicketSheets() {
  const translate = useTranslate();
  const customerId = useTicket().customer?.id;
  const { data } = useGetList<Sheet>(
    'supportSheets',
    { filter: { customerId }, pagination: { page: 1, perPage: 100 } },
    { enabled: customerId !== undefined },
  );
  if (!customerId || !data) return null;

  return (
    <Panel
      title="resources.supportSheets.name"
      actions={<CreateButton resource="supportSheets" state={{ record: { customerId } }} />}
    >
      {data.length === 0 && <Box sx={{ color: 'text.secondary' }}>{translate('common.nothingYet')}</Box>}
      {data.map(({ id, title, content }) => (
        <details key={id} open={data.length === 1}>
          <Box
            component="summary"
            sx={{ cursor: 'pointer', py: 0.25, fontWeight: 550, overflowWrap: 'anywhere' }}
          >
            {title}
          </Box>
          <Box sx={{ pb: 1, '& :is(ul, ol)': { pl: 2.5 } }}>
            <RichTextView html={content.html} />
            <Link to={`/supportSheets/${id}/show`}>{translate('resources.supportSheets.open')}</Link>
          </Box>
        </details>
      ))}
    </Panel>
  );
}
