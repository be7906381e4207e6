import { useRecordContext, useTranslate } from 'react-admin';
import type { ItemRecordFragment as Item } from '../../api/generated/graphql.ts';
import { Badge } from '../../components/fields.tsx';
import { formatDecimal } from '../../components/format.ts';
import { Amount, Aside } from '../invoices/fields.tsx';

export function RetiredBadge() {
  const translate = useTranslate();
  return (
    useRecordContext<Item>()?.isActive === false && <Badge label={translate('resources.items.retired')} />
  );
}

/** A price, and how many units it is for unless that is one. */
export function UnitPrice({ price, currency, per }: { price: string; currency: string; per: string }) {
  const translate = useTranslate();
  return (
    <>
      <Amount value={price} currency={currency} />
      {Number(per) !== 1 && (
        <Aside>{translate('resources.invoices.lines.per', { quantity: formatDecimal(per) })}</Aside>
      )}
    </>
  );
}

export function ItemPrice() {
  const item = useRecordContext<Item>();
  return item && <UnitPrice price={item.sellingPrice} currency={item.currency} per={item.baseQuantity} />;
}
