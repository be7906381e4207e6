import PdfIcon from '@mui/icons-material/PictureAsPdfOutlined';
import SheetIcon from '@mui/icons-material/TableViewOutlined';
import { Stack, Typography } from '@mui/material';
import { BooleanInput, DateInput, useRecordContext, useTranslate } from 'react-admin';
import { download } from '../../api/client.ts';
import { useSession } from '../../api/session.ts';
import { FormButton } from '../../components/ActionButton.tsx';
import { Row } from '../../components/inputs.tsx';
import { Panel } from '../../components/ShowPage.tsx';
import { todayIn } from './ranges.ts';

type Options = Record<string, string | boolean | null>;

function DayInputs({ hint }: { hint: string }) {
  return (
    <>
      <Typography variant="body2" sx={{ mb: 1.5 }}>
        {useTranslate()(hint)}
      </Typography>
      <Row>
        <DateInput source="from" label="reports.from" />
        <DateInput source="to" label="reports.to" />
      </Row>
    </>
  );
}

export default function CustomerDocuments() {
  const id = useRecordContext()?.id;
  const today = todayIn(useSession().organization.timeZone);
  const fetching = (file: string) => (options: Options) => {
    const given = Object.entries(options).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
    return download(`/api/customers/${id}/${file}?${new URLSearchParams(given).toString()}`);
  };

  return (
    <Panel title="reports.documents.title">
      <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
        <FormButton<Options>
          label="reports.documents.report"
          submitLabel="reports.documents.download"
          variant="outlined"
          startIcon={<PdfIcon />}
          defaultValues={{ from: `${today.slice(0, 8)}01`, to: today }}
          submit={fetching('support-report.pdf')}
        >
          <DayInputs hint="reports.documents.reportHint" />
        </FormButton>
        <FormButton<Options>
          label="reports.documents.export"
          submitLabel="reports.documents.download"
          variant="outlined"
          startIcon={<SheetIcon />}
          defaultValues={{ withSegments: true }}
          submit={fetching('tickets.xlsx')}
        >
          <DayInputs hint="reports.documents.exportHint" />
          <BooleanInput source="withSegments" label="reports.documents.withSegments" />
        </FormButton>
      </Stack>
    </Panel>
  );
}
