import { Box, Stack, Table, TableBody, TableCell, TableHead, TableRow } from '@mui/material';
import { useRecordContext, useTranslate } from 'react-admin';
import type { SaleRecordFragment as Sale } from '../../api/generated/graphql.ts';
import { useSession } from '../../api/session.ts';
import { Detail, Details } from '../../components/ShowPage.tsx';
import { LinkField } from '../../components/fields.tsx';
import { Amount } from '../invoices/fields.tsx';
import { formatAmount } from '../invoices/figures.ts';
import { discountOf, VatOfLine } from '../invoices/line.tsx';

const PARTS = ['net', 'vat', 'gross'] as const;

/** Every figure of the sale in context, as its document gives it. */
export function SaleFigures() {
  const translate = useTranslate();
  const { organization } = useSession();
  const sale = useRecordContext<Sale>();
  if (!sale) return null;
  const { currency, kind } = sale.invoice;
  const word = (key: string) => translate(`resources.sales.fields.${key}`);
  const rows = {
    beforeDiscount: sale.unitPriceBeforeDiscount,
    afterDiscount: sale.unitPriceAfterDiscount,
    whole: sale,
  };
  const discount = discountOf(sale, currency);

  return (
    <Stack direction="row" sx={{ gap: 4, p: 1, flexWrap: 'wrap', alignItems: 'start' }}>
      <Table size="small" sx={{ flex: '1 1 380px', width: 'auto' }}>
        <TableHead>
          <TableRow>
            <TableCell component="td" />
            {PARTS.map((part) => (
              <TableCell key={part} align="right">
                {word(part)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {Object.entries(rows).map(([name, amounts]) => (
            <TableRow key={name}>
              <TableCell component="th" scope="row">
                {word(name)}
              </TableCell>
              {PARTS.map((part) => (
                <TableCell key={part} align="right">
                  <Amount value={amounts[part]} currency={currency} />
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <Box sx={{ flex: '1 1 280px', pt: 1 }}>
        <Details>
          <Detail source="item">
            <LinkField source="item" resource="items" />
          </Detail>
          <Detail source="family">
            <LinkField source="family" resource="itemFamilies" />
          </Detail>
          {Number(sale.baseQuantity) !== 1 && <Detail source="baseQuantity" />}
          {discount && <Detail source="discountPercent">{discount}</Detail>}
          <Detail source="vatRate">
            <VatOfLine line={sale} />
          </Detail>
          <Detail source="buyingPrice">
            {sale.buyingPrice && formatAmount(sale.buyingPrice, organization.currency)}
          </Detail>
          {kind === 'INVOICE' && (
            <Detail source="creditableNet">{formatAmount(sale.creditableNet, currency)}</Detail>
          )}
        </Details>
      </Box>
    </Stack>
  );
}
