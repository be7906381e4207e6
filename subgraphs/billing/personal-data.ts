import {
  mentionsOf,
  othersAmong,
  withoutAddresses,
  type PersonalData,
} from '../../platform/personal-data.ts';
import { paymentPlans } from './payment-plans/payment-plan.ts';

/** Billing knows a person only by an address. Invoices, payments and what a mandate was signed with stay. */
export const personalData: PersonalData = {
  async collect({ db }, { addresses }) {
    return {
      paymentPlans: await db.paymentPlan.findMany({
        where: { paymentEmail: { in: addresses } },
        select: { billingAccountId: true, paymentEmail: true },
      }),
      mandates: await db.mandate.findMany({
        where: { holderEmail: { in: addresses } },
        select: {
          reference: true,
          status: true,
          signedOn: true,
          iban: true,
          holderName: true,
          holderEmail: true,
          holderAddress: true,
        },
      }),
      invoicesSent: await db.invoiceSending.findMany({
        where: { recipients: { hasSome: addresses } },
        select: { createdAt: true, message: true, invoice: { select: { number: true } } },
      }),
    };
  },

  async erase(tx, person) {
    const { db } = tx;
    const { addresses } = person;
    for (const { id } of await db.paymentPlan.findMany({ where: { paymentEmail: { in: addresses } } })) {
      await paymentPlans.update(tx, await paymentPlans.lock(tx, id), { paymentEmail: null });
    }
    await db.mandate.updateMany({ where: { holderEmail: { in: addresses } }, data: { holderEmail: null } });

    const sendings = await db.invoiceSending.findMany({ where: { recipients: { hasSome: addresses } } });
    const recordIds: string[] = [];
    for (const sending of sendings) {
      const recipients = othersAmong(sending.recipients, person);
      if (recipients.length === 0) recordIds.push(sending.id);
      await db.invoiceSending.update({
        where: { id: sending.id },
        data: { recipients, ...(recipients.length === 0 && { message: null }) },
      });
    }

    const events = await db.dunningEvent.findMany({
      where: { OR: mentionsOf(person).map((note) => ({ note })) },
    });
    for (const { id, note } of events)
      await db.dunningEvent.update({ where: { id }, data: { note: withoutAddresses(note, person) } });
    return { recordIds };
  },
};
