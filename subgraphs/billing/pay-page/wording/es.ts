import type { PageWords } from './en.ts';

export const es: PageWords = {
  language: 'es',
  inMail: 'Puede consultar esta factura y sus formas de pago en línea:',
  test: 'Esta es una página de prueba. No se mueve dinero real y la factura sigue pendiente.',
  open: 'Pendiente de pago',
  download: 'Descargar el PDF',
  instalments: 'Plazos',
  instalmentSettled: 'liquidado',
  instalmentLeft: (amount) => `quedan ${amount}`,
  online: 'Pagar en línea',
  pay: (amount) => `Pagar ${amount} ahora`,
  resume: (amount) => `Continuar el pago de ${amount}`,
  sign: {
    SEPA_CORE: 'Firmar una orden de domiciliación',
    SEPA_B2B: 'Firmar una orden de domiciliación entre empresas (B2B)',
    CARD: 'Autorizar pagos con tarjeta',
  },
  alsoSigns: {
    SEPA_CORE: 'También autoriza la domiciliación de las próximas facturas.',
    SEPA_B2B: 'También autoriza la domiciliación entre empresas (B2B) de las próximas facturas.',
    CARD: 'También autoriza el cargo de las próximas facturas en su tarjeta.',
  },
  through: (provider) => `A través de ${provider}.`,
  leaving: 'Le llevamos al proveedor de pagos',
  goOn: 'Continuar',
  notFinished: 'No he terminado',
  byTransfer: 'Pagar por transferencia',
  qrCode: 'Código QR de esta transferencia',
  scan: 'Escanéelo con la aplicación de su banco',
  queued: (amount, date) =>
    `El importe de ${amount} se cobrará el ${date} o poco después. No lo pague por otro medio.`,
  underWay: (amount) => `Hay un pago de ${amount} en curso. No vuelva a pagar.`,
  states: {
    sample: 'Esta es una factura de ejemplo. No la pague.',
    nothingToPay: 'No hay nada que pagar.',
    paid: 'Esta factura está pagada. Gracias.',
    credited: 'Esta factura se ha anulado con una factura rectificativa. No hay nada que pagar.',
    settled: 'Esta factura está liquidada, en parte con una factura rectificativa. No hay nada que pagar.',
    testPaid: 'El pago de prueba se ha realizado correctamente.',
    expected: 'Esta factura se cobrará automáticamente según su autorización. No la pague por otro medio.',
    waiting:
      'Estamos esperando la confirmación, que puede tardar. No vuelva a pagar. Puede cerrar esta página.',
    started:
      'Se ha iniciado un pago que aún no está confirmado. Si lo completó, no tiene que hacer nada más.',
  },
  remarks: {
    failed: 'El último pago no se completó o fue devuelto.',
    signed: 'Su orden de domiciliación está firmada. Aún no hay ningún cobro previsto para esta factura.',
    notSigned: 'La orden de domiciliación no se firmó.',
  },
  problems: {
    provider:
      'El proveedor de pagos no ha podido iniciar la operación y no se ha cobrado nada. Inténtelo más tarde o pague por otro medio.',
    tooMany: 'Ha habido demasiados intentos. Vuelva a intentarlo dentro de una hora.',
  },
  errors: {
    deadLink: {
      title: 'Este enlace no funciona',
      text: 'Está incompleto o ha caducado. Pida uno nuevo al remitente de la factura.',
    },
    later: {
      title: 'Esta página no está disponible ahora',
      text: 'Vuelva a intentarlo dentro de unos minutos.',
    },
  },
};
