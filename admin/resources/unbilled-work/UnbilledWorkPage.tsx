import { Stack } from '@mui/material';
import { Title, useTranslate } from 'react-admin';
import { Panel } from '../../components/ShowPage.tsx';
import { SupportPrices } from './SupportPrices.tsx';
import { WorkTable } from './WorkTable.tsx';
import { useUnbilledWork } from './use-unbilled-work.ts';

export default function UnbilledWorkPage() {
  const translate = useTranslate();
  const work = useUnbilledWork({});

  return (
    <Stack sx={{ gap: 2, mt: 2 }}>
      <Title title="pages.unbilledWork.name" />
      {work && (
        <Panel isFlush={work.length > 0}>
          {work.length > 0 ? <WorkTable work={work} hasCustomer /> : translate('pages.unbilledWork.empty')}
        </Panel>
      )}
      <SupportPrices />
    </Stack>
  );
}
