import type { PageWords } from './en.ts';

export const nl: PageWords = {
  language: 'nl',
  inMail: 'U kunt deze factuur en de betaalmogelijkheden online bekijken:',
  test: 'Dit is een testpagina. Er wordt geen echt geld betaald en de factuur blijft openstaan.',
  open: 'Nog te betalen',
  download: 'Pdf downloaden',
  instalments: 'Termijnen',
  instalmentSettled: 'voldaan',
  instalmentLeft: (amount) => `nog ${amount}`,
  online: 'Online betalen',
  pay: (amount) => `Nu ${amount} betalen`,
  resume: (amount) => `Betaling van ${amount} hervatten`,
  sign: {
    SEPA_CORE: 'Machtiging voor automatische incasso tekenen',
    SEPA_B2B: 'Machtiging voor zakelijke incasso (B2B) tekenen',
    CARD: 'Kaartbetalingen toestaan',
  },
  alsoSigns: {
    SEPA_CORE: 'Hiermee staat u ook automatische incasso van latere facturen toe.',
    SEPA_B2B: 'Hiermee staat u ook zakelijke incasso (B2B) van latere facturen toe.',
    CARD: 'Hiermee staat u ook toe dat latere facturen van uw kaart worden afgeschreven.',
  },
  through: (provider) => `Via ${provider}.`,
  leaving: 'U gaat naar de betaaldienst',
  goOn: 'Doorgaan',
  notFinished: 'Ik heb het niet afgerond',
  byTransfer: 'Betalen per overschrijving',
  qrCode: 'QR-code van deze overschrijving',
  scan: 'Scan de code met uw bank-app',
  queued: (amount, date) =>
    `${amount} wordt op of kort na ${date} automatisch geïnd. Betaal dit niet op een andere manier.`,
  underWay: (amount) => `Er is een betaling van ${amount} onderweg. Betaal niet opnieuw.`,
  states: {
    sample: 'Dit is een voorbeeldfactuur. Betaal deze niet.',
    nothingToPay: 'Er is niets te betalen.',
    paid: 'Deze factuur is betaald. Dank u wel.',
    credited: 'Deze factuur is gecrediteerd. Er is niets te betalen.',
    settled: 'Deze factuur is voldaan, deels met een creditnota. Er is niets te betalen.',
    testPaid: 'De testbetaling is gelukt.',
    expected:
      'Deze factuur wordt op grond van uw machtiging automatisch geïnd. Betaal niet op een andere manier.',
    waiting:
      'We wachten op de bevestiging, en dat kan even duren. Betaal niet opnieuw. U kunt deze pagina sluiten.',
    started:
      'Er is een betaling gestart die nog niet is bevestigd. Als u die hebt afgerond, hoeft u niets meer te doen.',
  },
  remarks: {
    failed: 'De laatste betaling is mislukt of teruggeboekt.',
    signed: 'Uw machtiging is getekend. Voor deze factuur is nog geen incasso gepland.',
    notSigned: 'De machtiging is niet getekend.',
  },
  problems: {
    provider:
      'De betaaldienst kon dit niet starten en er is niets afgeschreven. Probeer het later opnieuw of betaal op een andere manier.',
    tooMany: 'Er zijn te veel pogingen gedaan. Probeer het over een uur opnieuw.',
  },
  errors: {
    deadLink: {
      title: 'Deze link werkt niet',
      text: 'De link is onvolledig of verlopen. Vraag de afzender van de factuur om een nieuwe.',
    },
    later: { title: 'Deze pagina is nu niet beschikbaar', text: 'Probeer het over enkele minuten opnieuw.' },
  },
};
