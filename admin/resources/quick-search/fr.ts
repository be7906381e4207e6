export default {
  quickSearch: {
    label: 'Search everything',
    button: 'Rechercher',
    keys: 'Ctrl K',
    appleKeys: '⌘ K',
    placeholder: 'A ticket, customer, contact, invoice, article or screen',
    results: 'Results',
    screens: 'Screens',
    nothing: 'Nothing matches “%{text}”.',
    hint: '↑ ↓ to choose, Enter to open, Esc to close',
  },
};
