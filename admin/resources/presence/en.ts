export default {
  pages: {
    presence: {
      name: 'Presence',
      myStatus: 'My status: %{status}',
      setMessage: 'Set a message…',
      messageTitle: 'Tell your colleagues',
      status: 'Status',
      message: 'Message',
      messageHint: 'Like "Back at two". Choosing another status clears it.',
      nobody: 'Nobody',
    },
  },
  enums: { PresenceStatus: { ONLINE: 'Online', AWAY: 'Away', BUSY: 'Busy', OFFLINE: 'Offline' } },
};
