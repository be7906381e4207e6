export default {
  schedulingOverview: {
    title: 'Ma journée',
    today: '%{count} aujourd’hui',
    overdue: '%{count} en retard',
    failed: '%{count} en échec',
    noSchedule: 'Vous n’avez pas d’horaires.',
    noShiftAhead: 'Aucun service à venir',
    onShift: 'En service',
    onShiftUntil: 'En service jusqu’à %{at}',
    nextShift: 'Prochain service : %{at}',
  },
};
