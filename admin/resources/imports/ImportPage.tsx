import { Alert, Box, Button, LinearProgress, MenuItem, Stack, TextField, Typography } from '@mui/material';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useRef, useState } from 'react';
import { Link, Title, useTranslate } from 'react-admin';
import { useSearchParams } from 'react-router-dom';
import { newKey } from '../../api/idempotency.ts';
import { useSession } from '../../api/session.ts';
import { Panel } from '../../components/ShowPage.tsx';
import { resources } from '../../shell/features.ts';
import { FileChoices } from './FileChoices.tsx';
import { ColumnMapping, RowErrors, RowPreview } from './ReportTables.tsx';
import { sendFile, type Choices, type Progress, type Report } from './send-file.ts';

const TEXTS = 'pages.imports';

function Counts({ report, name }: { report: Report; name: string }) {
  const translate = useTranslate();
  const { created, updated, skipped } = report;
  return (
    <Alert
      severity="success"
      action={
        <Button size="small" component={Link} to={`/${name}`}>
          {translate(`${TEXTS}.view`)}
        </Button>
      }
    >
      {translate(`${TEXTS}.done`, { created, updated, skipped })}
    </Alert>
  );
}

/** Each change of a choice tries the whole file again, and saves nothing. */
function Attempt({ name, route, file }: { name: string; route: string; file: File }) {
  const translate = useTranslate();
  const [choices, setChoices] = useState<Choices>({});
  const [report, setReport] = useState<Report>();
  const [progress, setProgress] = useState<Progress>();

  const { mutate, isPending, error } = useMutation({
    mutationFn: (options: Parameters<typeof sendFile>[2]) => sendFile(route, file, options, setProgress),
    onMutate: () => setProgress(undefined),
    onSuccess: setReport,
  });
  useEffect(() => mutate({ ...choices, dryRun: 'true' }), [mutate, choices]);

  if (report?.isApplied)
    return (
      <>
        <Counts report={report} name={name} />
        <RowErrors report={report} />
      </>
    );
  const changes = (report?.created ?? 0) + (report?.updated ?? 0);
  const hasErrors = Boolean(report?.errorCount);

  return (
    <>
      {isPending && (
        <Box role="status">
          <LinearProgress
            aria-label={translate(`${TEXTS}.working`)}
            variant={progress ? 'determinate' : 'indeterminate'}
            value={progress && (100 * progress.done) / progress.total}
          />
          <Typography variant="caption">
            {progress ? translate(`${TEXTS}.progress`, progress) : translate(`${TEXTS}.working`)}
          </Typography>
        </Box>
      )}
      {error && <Alert severity="error">{translate(error.message, { _: error.message })}</Alert>}
      {report && !error && (
        <Alert
          severity={hasErrors ? 'warning' : 'info'}
          action={
            <Button
              size="small"
              variant="contained"
              sx={{ whiteSpace: 'nowrap' }}
              disabled={isPending || changes === 0 || report.questions.length > 0}
              onClick={() => mutate({ ...choices, skipErrors: String(hasErrors) })}
            >
              {translate(`${TEXTS}.${hasErrors ? 'skipErrors' : 'run'}`)}
            </Button>
          }
        >
          {translate(`${TEXTS}.would`, {
            created: report.created,
            updated: report.updated,
            skipped: report.skipped,
          })}
          {report.warnings.map((warning) => (
            <div key={warning}>{warning}</div>
          ))}
        </Alert>
      )}
      {(report ?? error) && (
        <FileChoices report={report} choices={choices} onChange={setChoices} disabled={isPending} />
      )}
      {report && !error && (
        <>
          <RowErrors report={report} />
          <ColumnMapping
            resource={name}
            report={report}
            disabled={isPending}
            onChange={(mapping) => setChoices({ ...choices, mapping })}
          />
          <RowPreview resource={name} report={report} />
        </>
      )}
    </>
  );
}

export default function ImportPage() {
  const translate = useTranslate();
  const { permissions } = useSession();
  const [query, setQuery] = useSearchParams();
  const [picked, setPicked] = useState<{ file: File; key: string }>();
  const picker = useRef<HTMLInputElement>(null);

  const allowed = resources.filter(
    ({ importing }) => importing && permissions.includes(importing.permission),
  );
  const { name, importing } =
    allowed.find((each) => each.name === (query.get('resource') ?? 'customers')) ?? allowed[0] ?? {};
  if (!name || !importing) return null;

  return (
    <Stack sx={{ gap: 2, mt: 2, maxWidth: 1000 }}>
      <Title title={`${TEXTS}.name`} />
      <Panel>
        <Stack direction="row" sx={{ gap: 2, alignItems: 'center', flexWrap: 'wrap' }}>
          <TextField
            select
            label={translate(`${TEXTS}.what`)}
            value={name}
            onChange={({ target }) => setQuery({ resource: target.value })}
            sx={{ width: 240 }}
          >
            {allowed.map((each) => (
              <MenuItem key={each.name} value={each.name}>
                {translate(`resources.${each.name}.name`, { smart_count: 2 })}
              </MenuItem>
            ))}
          </TextField>
          <Button variant={picked ? 'outlined' : 'contained'} onClick={() => picker.current?.click()}>
            {translate(`${TEXTS}.choose`)}
          </Button>
          {picked?.file.name}
        </Stack>
        <Typography variant="body2" color="textSecondary" sx={{ mt: 1 }}>
          {translate(`${TEXTS}.hints.${name}`)}
        </Typography>
        <input
          hidden
          ref={picker}
          type="file"
          onChange={({ target }) => {
            if (target.files?.[0]) setPicked({ file: target.files[0], key: newKey() });
            target.value = '';
          }}
        />
      </Panel>
      {picked && <Attempt key={name + picked.key} name={name} route={importing.route} file={picked.file} />}
    </Stack>
  );
}
