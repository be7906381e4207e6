import { useRecordContext, useTranslate } from 'react-admin';
import { RelatedList } from '../../components/RelatedList.tsx';
import { Detail, Details, Panel, ShowPage } from '../../components/ShowPage.tsx';
import { EnumField, LinkField } from '../../components/fields.tsx';
import { formatDate, formatDecimal } from '../../components/format.ts';
import { PeriodColumns } from '../billed-periods/PeriodList.tsx';
import { AmountField, DayField } from '../invoices/fields.tsx';
import { ChargeActions, type Charge } from './ChargeActions.tsx';
import { ChargeStatus } from './ChargeColumns.tsx';
import { formatDays } from './days.ts';

function Suspensions() {
  const translate = useTranslate();

  return useRecordContext<Charge>()?.suspensions.map(({ startsOn, endsOn }) => (
    <div key={startsOn}>
      {endsOn
        ? formatDays(startsOn, endsOn)
        : translate('resources.recurringCharges.untilResumed', { day: formatDate(startsOn) })}
    </div>
  ));
}

function details(Field: typeof DayField, sources: (keyof Charge)[]) {
  return sources.map((source) => (
    <Detail key={source} source={source}>
      <Field source={source} />
    </Detail>
  ));
}

function Aside() {
  const charge = useRecordContext<Charge>();

  return (
    <>
      <Panel title="resources.recurringCharges.terms">
        <Details>
          <Detail source="billingAccount">
            <LinkField source="billingAccount" resource="billingAccounts" />
          </Detail>
          <Detail source="item">
            <LinkField source="item" resource="items" />
          </Detail>
          <Detail source="quantity">{charge && formatDecimal(charge.quantity)}</Detail>
          {details(AmountField, ['unitPrice'])}
          {charge?.discountPercent !== '0' && <Detail source="discountPercent" />}
          <Detail source="vatRate" />
          {details(AmountField, ['monthlyAmount'])}
        </Details>
      </Panel>
      <Panel title="resources.recurringCharges.billing">
        <Details>
          <Detail source="frequency">
            <EnumField source="frequency" type="BillingFrequency" />
          </Detail>
          <Detail source="timing">
            <EnumField source="timing" type="BillingTiming" />
          </Detail>
          <Detail source="billingDay" />
          {details(DayField, ['startsOn', 'endsOn', 'billedUntil', 'nextBillingOn'])}
          <Detail source="suspensions">
            <Suspensions />
          </Detail>
        </Details>
      </Panel>
    </>
  );
}

function Periods() {
  return (
    <RelatedList
      resource="billedPeriods"
      filter={{ recurringChargeId: useRecordContext()?.id }}
      perPage={12}
      table={{ rowClick: false }}
    >
      <PeriodColumns />
    </RelatedList>
  );
}

export default function ChargeShow() {
  return (
    <ShowPage badges={<ChargeStatus />} actions={<ChargeActions />} aside={<Aside />}>
      <Periods />
    </ShowPage>
  );
}
