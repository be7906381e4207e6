import ExpandIcon from '@mui/icons-material/ExpandMore';
import HomeIcon from '@mui/icons-material/HomeOutlined';
import { Box, ButtonBase, MenuList } from '@mui/material';
import { useState } from 'react';
import { MenuItemLink, useStore, useTranslate } from 'react-admin';
import { useLocation } from 'react-router-dom';
import { useSession } from '../api/session.ts';
import { DAILY_GROUPS } from './daily-work.ts';
import { MENU_GROUPS, type Feature, type MenuGroup } from './define.ts';
import { features, titleKeyOf } from './features.ts';

function Group({ name, entries }: { name: MenuGroup; entries: Feature[] }) {
  const translate = useTranslate();
  const { pathname } = useLocation();
  const isDaily = DAILY_GROUPS[useSession().me.role].includes(name);
  const [staysOpen, setStaysOpen] = useStore<boolean>(`menu.${name}`, isDaily);
  // The group of the current screen is open too, unless the user closed it on that very screen.
  const [closedOn, setClosedOn] = useState<string>();
  const isCurrent = entries.some((entry) => entry.name === pathname.split('/')[1]);
  const isOpen = staysOpen || (isCurrent && closedOn !== pathname);
  const title = translate(`shell.groups.${name}`);

  return (
    <>
      <ButtonBase
        aria-expanded={isOpen}
        focusRipple
        onClick={() => {
          setStaysOpen(!isOpen);
          setClosedOn(pathname);
        }}
        sx={{
          width: '100%',
          justifyContent: 'space-between',
          px: 2.25,
          pt: 1.5,
          pb: 0.5,
          typography: 'caption',
          fontWeight: 600,
          color: 'text.secondary',
        }}
      >
        {title}
        <ExpandIcon sx={{ fontSize: 16, rotate: isOpen ? '0deg' : '-90deg' }} />
      </ButtonBase>
      {isOpen && (
        <MenuList disablePadding aria-label={title}>
          {entries.map((entry) => (
            <MenuItemLink
              key={entry.name}
              to={`/${entry.name}`}
              leftIcon={<entry.icon />}
              primaryText={translate(titleKeyOf(entry), { smart_count: 2 })}
            />
          ))}
        </MenuList>
      )}
    </>
  );
}

export function Menu() {
  const translate = useTranslate();
  const { permissions } = useSession();
  const allowed = features
    .filter(({ permission }) => permissions.includes(permission))
    .sort((a, b) => (a.menu?.position ?? 0) - (b.menu?.position ?? 0));

  return (
    <Box component="nav" aria-label={translate('shell.menu')} sx={{ width: 231, py: 1.5 }}>
      <MenuList disablePadding aria-label={translate('ra.page.dashboard')}>
        <MenuItemLink to="/" leftIcon={<HomeIcon />} primaryText={translate('ra.page.dashboard')} />
      </MenuList>
      {MENU_GROUPS.map((group) => {
        const entries = allowed.filter(({ menu }) => menu?.group === group);
        return entries.length > 0 && <Group key={group} name={group} entries={entries} />;
      })}
    </Box>
  );
}
