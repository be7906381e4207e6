export default {
  ticketViewers: { viewing: '%{name} is viewing', answering: '%{name} is answering' },
};
