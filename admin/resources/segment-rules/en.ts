export default {
  resources: {
    segmentRules: {
      name: 'Segment rule |||| Segment rules',
      empty:
        'Give tickets from the help widget a priority and a team by segment, or send a segment to a forum.',
      everyoneElse: 'Everyone else',
      segmentHint:
        'As your site passes it to the widget. Leave it empty for everyone whom no other rule takes.',
      redirectHint: 'Such as a community forum. These visitors then cannot open a ticket.',
      identityHint: 'Without a signed identity, any visitor can claim to be in this segment.',
      fields: {
        segment: 'Segment',
        priority: 'Priority',
        priorityId: 'Priority',
        team: 'Team',
        teamId: 'Team',
        redirectUrl: 'Send them elsewhere',
        requiresIdentity: 'Only when signed',
      },
    },
  },
};
