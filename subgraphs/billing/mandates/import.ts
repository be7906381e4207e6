import { validate as isUuid } from 'uuid';
import { changedColumns } from '../../../platform/entities/audit.ts';
import { ApiError, conflict, invalidField } from '../../../platform/errors.ts';
import { column, defineImporter, needed } from '../../../platform/imports/importer.ts';
import { date, email, line } from '../../../platform/input/fields.ts';
import { accountColumns, lookUpAccounts } from '../accounts/look-up.ts';
import { planOfAccount } from '../payment-plans/payment-plan.ts';
import { savePaymentPlan } from '../payment-plans/save-plan.ts';
import { bic, iban, mandateReference } from '../settings/bank-details.ts';
import { mandates } from './mandate.ts';

/** Mandates that were signed on paper or in another system. Each goes into its account's payment plan, and keeps its reference. */
export const mandateImport = defineImporter({
  resource: 'mandates',
  permission: 'billing:write',
  columns: {
    id: column(line(100)),
    ...accountColumns,
    reference: column(
      mandateReference,
      'code',
      'mandateReference, mandate, mandate id, umr, rum, mandaatreferentie',
    ),
    iban: column(iban, 'code', 'account number, bank account'),
    bic: column(bic, 'code', 'swift'),
    signedOn: column(date, 'date', 'signatureDate, signed, date of signature, date de signature'),
    paymentEmail: column(email, 'text', 'email'),
  },
  async begin(tx) {
    const accountOf = await lookUpAccounts(tx);
    const method = await tx.db.paymentMethod.findFirst({
      where: { kind: 'SEPA_DIRECT_DEBIT' },
      orderBy: { id: 'asc' },
    });
    if (!method) throw conflict('Add a payment method for SEPA direct debits first.');

    return async (row) => {
      // An export also lists providers' mandates and ended ones, which no file may change or revive.
      const exported = row.id && isUuid(row.id) ? await mandates.load(tx, row.id) : null;
      const isAsStored =
        exported &&
        changedColumns(exported, {
          reference: row.reference,
          iban: row.iban,
          bic: row.bic,
          signedOn: row.signedOn,
        }).length === 0 &&
        !row.paymentEmail;
      if (exported && (isAsStored || exported.provider !== 'BANK' || exported.status === 'CANCELLED'))
        return { outcome: 'skipped' };

      const billingAccountId = exported?.billingAccountId ?? (await accountOf(row));
      const reference = needed(row.reference, 'reference');
      const same = await tx.db.mandate.findMany({ where: { reference, provider: 'BANK' } });
      if (same.some((other) => other.billingAccountId !== billingAccountId && other.status !== 'CANCELLED'))
        throw conflict('A mandate of another account has this reference.', 'reference');
      if (
        same.length > 0 &&
        same.every((other) => other.billingAccountId === billingAccountId && other.status === 'CANCELLED')
      )
        throw conflict('This mandate has been ended or replaced.', 'reference');

      const before = await planOfAccount(tx, billingAccountId);
      const isNew = before?.mandateReference !== reference;
      const after = await savePaymentPlan(tx, billingAccountId, {
        ...(isNew && { paymentMethodId: method.id }),
        mandateReference: reference,
        iban: needed(row.iban, 'iban'),
        signatureDate: isNew ? needed(row.signedOn, 'signedOn') : row.signedOn,
        bic: row.bic,
        paymentEmail: row.paymentEmail,
      }).catch((error: unknown) => {
        throw error instanceof ApiError && error.extensions.fields?.[0]?.path === 'signatureDate'
          ? invalidField('signedOn', error.extensions.fields[0].message)
          : error;
      });
      const isChanged = changedColumns(before ?? {}, after).length > 0;
      return {
        id: after.id,
        outcome: !before?.mandateReference ? 'created' : isChanged ? 'updated' : 'skipped',
      };
    };
  },
});
