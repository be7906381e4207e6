export default {
  quickSearch: {
    label: 'Tout rechercher',
    button: 'Rechercher',
    keys: 'Ctrl K',
    appleKeys: '⌘ K',
    placeholder: 'Un ticket, un client, un contact, une facture, un article ou un écran',
    results: 'Résultats',
    screens: 'Écrans',
    nothing: 'Rien ne correspond à « %{text} ».',
    hint: '↑ ↓ pour choisir, Entrée pour ouvrir, Échap pour fermer',
  },
};
