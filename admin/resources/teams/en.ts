export default {
  enums: { TeamAssignment: { MANUAL: 'By hand', IN_TURN: 'In turn', LOWEST_LOAD: 'By lowest load' } },
  resources: {
    teams: {
      name: 'Team |||| Teams',
      empty: 'A team shares a queue, and hears of its new tickets.',
      assignmentHint: 'Only to members who are on shift and online.',
      capHint: 'Leave it empty for no cap.',
      fields: {
        assignment: 'Hand out new tickets',
        maxOpenTickets: 'Most open tickets for a member',
        members: 'Members',
        memberIds: 'Members',
        openTickets: { totalCount: 'Open tickets' },
      },
    },
  },
};
