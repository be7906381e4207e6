import { useEffect, type ReactElement } from 'react';
import { required, useGetList } from 'react-admin';
import { useFormContext } from 'react-hook-form';
import { PickInput } from '../../components/inputs.tsx';

const withCurrency = ({ name, currency }: { name: string; currency: string }) => `${name} · ${currency}`;

interface Props {
  customerId?: string;
  autoFocus?: boolean;
  helperText?: ReactElement;
}

/** A customer's accounts may differ only in their currency. Where there is just one, it is filled in. */
export function AccountInput({ customerId, ...input }: Props) {
  const { setValue } = useFormContext();
  const { data } = useGetList<{ id: string }>(
    'billingAccounts',
    { filter: { customerId }, pagination: { page: 1, perPage: 2 } },
    { enabled: Boolean(customerId) },
  );
  const onlyId = customerId && data?.length === 1 ? data[0]?.id : undefined;
  useEffect(() => {
    if (onlyId) setValue('billingAccountId', onlyId, { shouldDirty: true });
  }, [onlyId, setValue]);

  return (
    <PickInput
      source="billingAccountId"
      reference="billingAccounts"
      filter={{ customerId }}
      optionText={withCurrency}
      validate={required()}
      {...input}
    />
  );
}
