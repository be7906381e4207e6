import { useQueries } from '@tanstack/react-query';
import { useEffect, useState, type ComponentType } from 'react';
import { useDataProvider, useTranslate } from 'react-admin';
import { useSession } from '../../api/session.ts';
import { features, pathOf, resourceNamed, titleKeyOf } from '../../shell/features.ts';

const SEARCHED = ['customers', 'tickets', 'contacts', 'invoices', 'articles'];
const HITS_PER_GROUP = 5;
const TYPING_PAUSE = 150;

export interface Hit {
  group: string;
  path: string;
  label: string;
  /** What tells it from others of the same name. */
  remark?: string;
  icon: ComponentType;
}

interface Found {
  id: string;
  customer?: { name: string } | null;
  address?: { city: string } | null;
}

const folded = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function useScreens(text: string): Hit[] {
  const translate = useTranslate();
  const { permissions } = useSession();
  const wanted = folded(text);
  const screens = features
    .filter((feature) => (feature.menu ?? 'type' in feature) && permissions.includes(feature.permission))
    .sort((a, b) => (a.menu?.position ?? Infinity) - (b.menu?.position ?? Infinity))
    .map((feature) => ({
      group: translate('quickSearch.screens'),
      path: `/${feature.name}`,
      label: translate(titleKeyOf(feature), { smart_count: 2 }),
      remark: feature.menu && translate(`shell.groups.${feature.menu.group}`),
      icon: feature.icon,
    }));
  const placeIn = ({ label }: Hit) => folded(label).indexOf(wanted);

  return screens
    .filter((screen) => placeIn(screen) >= 0)
    .sort((a, b) => placeIn(a) - placeIn(b))
    .slice(0, text ? HITS_PER_GROUP : 2 * HITS_PER_GROUP);
}

/** The screens and records that match the text, among those that the user may see. */
export function useHits(text: string): { hits: Hit[]; isSearching: boolean; error?: Error } {
  const translate = useTranslate();
  const dataProvider = useDataProvider();
  const { permissions } = useSession();
  const screens = useScreens(text);
  const [q, setQ] = useState(text);

  useEffect(() => {
    const timer = setTimeout(() => setQ(text), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [text]);

  const searched = SEARCHED.map(resourceNamed).filter(({ permission }) => permissions.includes(permission));
  const results = useQueries({
    queries: searched.map((resource) => ({
      queryKey: ['quickSearch', resource.name, q],
      enabled: q !== '',
      retry: false,
      async queryFn(): Promise<Hit[]> {
        const { data } = await dataProvider.getList<Found>(resource.name, {
          filter: { q },
          pagination: { page: 1, perPage: HITS_PER_GROUP },
        });
        return data.map((record) => ({
          group: translate(titleKeyOf(resource), { smart_count: 2 }),
          path: pathOf(resource, record.id),
          label: resource.label(record as never),
          remark: record.customer?.name ?? record.address?.city,
          icon: resource.icon,
        }));
      },
    })),
  });

  // Groups appear in their order, so that a late one never moves the row that the user has chosen.
  const waiting = q === text ? results.findIndex(({ isLoading }) => isLoading) : 0;
  const arrived = waiting < 0 ? results : results.slice(0, waiting);
  return {
    hits: [...screens, ...arrived.flatMap(({ data }) => data ?? [])],
    isSearching: waiting >= 0,
    error: results.find(({ error }) => error)?.error ?? undefined,
  };
}
