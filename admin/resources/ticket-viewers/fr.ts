export default {
  ticketViewers: {
    viewing: '%{name} le consulte',
    answering: '%{name} y répond',
  },
};
