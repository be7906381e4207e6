export default {
  schedulingOverview: {
    title: 'My day',
    today: '%{count} today',
    overdue: '%{count} overdue',
    failed: '%{count} failed',
    noSchedule: 'You have no shifts.',
    noShiftAhead: 'No shift ahead',
    onShift: 'On shift',
    onShiftUntil: 'On shift until %{at}',
    nextShift: 'Next shift: %{at}',
  },
};
