import type { DunningWording } from './en.ts';

export const es: DunningWording = {
  subject: (number) => `Recordatorio de pago de la factura ${number}`,
  overdue: (number, issuedOn, amount, dueOn) =>
    `De la factura ${number} del ${issuedOn} queda pendiente un importe de ${amount}. El pago venció el ${dueOn}.`,
  debitFailed: 'No hemos podido cargarlo en su cuenta.',
  bankSaid: (reason) => `El banco indicó este motivo: ${reason}.`,
  causes: {
    noMoney: 'el saldo era insuficiente',
    wrongAccount: 'los datos de la cuenta son incorrectos',
    closed: 'la cuenta está cancelada',
    blocked: 'la cuenta está bloqueada para adeudos',
    noMandate: 'no hay un mandato válido',
    takenBack: 'usted solicitó la devolución',
    refused: 'usted rechazó el adeudo',
  },
  pleaseTransfer: 'Le rogamos que transfiera este importe cuanto antes.',
  payOnline: 'Puede consultar y pagar la factura aquí:',
  alreadyPaid: 'Si ya ha pagado, no tenga en cuenta este recordatorio.',
  fee: (number) => `Gastos por demora en el pago de la factura ${number}`,
};
