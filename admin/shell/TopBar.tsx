import PersonIcon from '@mui/icons-material/PersonOutline';
import { Box, ListItemIcon, MenuItem, Typography } from '@mui/material';
import {
  AppBar,
  Logout,
  TitlePortal,
  ToggleThemeButton,
  UserMenu,
  useTranslate,
  useUserMenu,
} from 'react-admin';
import { Link } from 'react-router-dom';
import { useSession } from '../api/session.ts';
import logo from './logo.svg';
import { Slot } from './Slot.tsx';

function AccountMenu() {
  const translate = useTranslate();
  return (
    <>
      <MenuItem component={Link} to="/profile" onClick={useUserMenu()?.onClose}>
        <ListItemIcon>
          <PersonIcon fontSize="small" />
        </ListItemIcon>
        {translate('shell.profile')}
      </MenuItem>
      <Logout />
    </>
  );
}

export function TopBar() {
  const { me, organization } = useSession();
  return (
    <AppBar
      color="inherit"
      alwaysOn
      userMenu={
        <UserMenu label={me.name}>
          <AccountMenu />
        </UserMenu>
      }
      toolbar={
        <>
          <Slot name="topBar" />
          <ToggleThemeButton />
        </>
      }
    >
      <Box
        sx={{
          display: { xs: 'none', sm: 'flex' },
          alignItems: 'center',
          gap: 1,
          width: 204,
          pr: 3,
          flexShrink: 0,
        }}
      >
        <img src={logo} alt="" width={22} height={22} />
        <Typography noWrap sx={{ fontWeight: 650 }}>
          {organization.name}
        </Typography>
      </Box>
      <TitlePortal component="h1" />
    </AppBar>
  );
}
