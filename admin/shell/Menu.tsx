import HomeIcon from '@mui/icons-material/HomeOutlined';
import ExpandIcon from '@mui/icons-material/ExpandMore';
import { Box, ButtonBase, MenuList } from '@mui/material';
import { MenuItemLink, useStore, useTranslate } from 'react-admin';
import { useSession } from '../api/session.ts';
import { MENU_GROUPS, type Feature } from './define.ts';
import { features } from './features.ts';

function Group({ name, entries }: { name: string; entries: Feature[] }) {
  const translate = useTranslate();
  const [isOpen, setOpen] = useStore<boolean>(`menu.${name}`, name !== 'settings');
  const title = translate(`shell.groups.${name}`);

  return (
    <>
      <ButtonBase
        aria-expanded={isOpen}
        focusRipple
        onClick={() => setOpen(!isOpen)}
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
          {entries.map(({ name: path, icon: Icon, ...entry }) => (
            <MenuItemLink
              key={path}
              to={`/${path}`}
              leftIcon={<Icon />}
              primaryText={translate('page' in entry ? `pages.${path}.name` : `resources.${path}.name`, {
                smart_count: 2,
              })}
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
