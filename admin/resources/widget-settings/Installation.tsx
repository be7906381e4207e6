import { Button, Card, Stack, TextField, Typography } from '@mui/material';
import { useTranslate } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { ActionButton } from '../../components/ActionButton.tsx';
import { useShowSecret } from '../../components/SecretDialog.tsx';
import { useCopy } from '../../components/use-copy.ts';

const ROTATE = graphql(`
  mutation RotateWidgetIdentitySecret {
    rotateWidgetIdentitySecret
  }
`);

const KEY = 'resources.widgetSettings';

interface Props {
  scriptUrl: string;
  hasIdentitySecret: boolean;
}

/** What a developer of the host needs: the tag, and the secret that signs its users in. */
export function Installation({ scriptUrl, hasIdentitySecret }: Props) {
  const translate = useTranslate();
  const copy = useCopy();
  const showSecret = useShowSecret();
  const snippet = `<script src="${scriptUrl}" async></script>`;

  async function rotate() {
    showSecret(`${KEY}.secret`, (await request(ROTATE)).rotateWidgetIdentitySecret);
  }

  return (
    <Card sx={{ maxWidth: 820, mt: 2, p: 2 }}>
      <Typography variant="h6" component="h2">
        {translate(`${KEY}.install`)}
      </Typography>
      <Typography color="textSecondary">{translate(`${KEY}.installHint`)}</Typography>
      <Stack direction="row" sx={{ alignItems: 'center', gap: 1 }}>
        <TextField
          value={snippet}
          multiline
          onFocus={(event) => event.target.select()}
          slotProps={{
            input: { sx: { fontFamily: 'monospace', fontSize: 13 } },
            htmlInput: { readOnly: true, 'aria-label': translate(`${KEY}.snippet`) },
          }}
        />
        {window.isSecureContext && <Button onClick={() => copy(snippet)}>{translate('common.copy')}</Button>}
      </Stack>

      <Typography variant="h6" component="h2" sx={{ mt: 2 }}>
        {translate(`${KEY}.identity`)}
      </Typography>
      <Typography color="textSecondary" sx={{ mb: 1 }}>
        {translate(`${KEY}.${hasIdentitySecret ? 'hasSecret' : 'hasNoSecret'}`)}
      </Typography>
      <ActionButton
        variant="outlined"
        label={`${KEY}.${hasIdentitySecret ? 'replaceSecret' : 'makeSecret'}`}
        confirm={hasIdentitySecret ? `${KEY}.replaceWarning` : undefined}
        act={rotate}
      />
    </Card>
  );
}
