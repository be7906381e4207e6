import { useRecordContext } from 'react-admin';
import { Panel } from '../../components/ShowPage.tsx';
import { BillButton } from './BillButton.tsx';
import { WorkTable } from './WorkTable.tsx';
import { useUnbilledWork } from './use-unbilled-work.ts';

export default function CustomerWork() {
  const work = useUnbilledWork({ customerId: useRecordContext<{ id: string }>()?.id });
  if (!work?.[0]) return null;

  return (
    <Panel
      isFlush
      title="pages.unbilledWork.name"
      actions={work.length > 1 && <BillButton work={work[0]} isAll />}
    >
      <WorkTable work={work} />
    </Panel>
  );
}
