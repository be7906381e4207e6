export default {
  pages: {
    shifts: {
      name: 'Horaires',
      previous: 'Semaine précédente',
      next: 'Semaine suivante',
      thisWeek: 'Cette semaine',
      zone: 'Heures du fuseau %{zone}',
      everyone: 'Tout le monde',
      team: 'Équipe',
      user: 'Utilisateur',
      cover: 'Couverture',
      gap: 'Sans personne : %{times}',
      covered: 'Couvert toute la journée',
      uncovered: 'Personne de la journée',
      dayOff: 'Congé',
      noSchedule: 'Pas de planning',
      editWeek: 'Horaires hebdomadaires de %{name}',
      editDay: '%{name}, le %{date}',
      setSeveral: 'Définir pour plusieurs',
      users: 'Utilisateurs',
      timeZone: 'Fuseau horaire',
      deleteSchedule: 'Supprimer ce planning',
      deleteWarning: 'Ses exceptions et ses congés sont supprimés avec lui.',
      overrideHint:
        'Pour cette date seulement, dans le fuseau %{zone}. Laissez les deux heures vides pour un congé.',
      reason: 'Motif',
      truncated:
        'Seuls les 100 premiers utilisateurs sont affichés. Choisissez une équipe pour voir les autres.',
    },
  },
};
