import { alpha, type CheckboxProps } from '@mui/material';
import type { RaThemeOptions } from 'react-admin';

const LIGHT = {
  mode: 'light',
  primary: { main: '#0f766e' },
  secondary: { main: '#4f46e5' },
  success: { main: '#15703a' },
  warning: { main: '#9a4a08' },
  error: { main: '#b91c1c' },
  info: { main: '#1d4ed8' },
  background: { default: '#f5f6f7', paper: '#ffffff' },
  text: { primary: '#17212b', secondary: '#55616e' },
  divider: '#e1e5e9',
} as const;

const DARK = {
  mode: 'dark',
  primary: { main: '#4fd1c0' },
  secondary: { main: '#a5b4fc' },
  success: { main: '#6ee7a0' },
  warning: { main: '#fbbf5a' },
  error: { main: '#fca5a5' },
  info: { main: '#93c5fd' },
  background: { default: '#0f1418', paper: '#181f25' },
  text: { primary: '#e7ecf0', secondary: '#a0adb9' },
  divider: '#2b353e',
} as const;

/** Flat surfaces with hairline borders; colour is kept for what can be acted on and for states. */
function themeOf(palette: typeof LIGHT | typeof DARK): RaThemeOptions {
  const border = `1px solid ${palette.divider}`;
  const input = {
    defaultProps: { variant: 'outlined', margin: 'dense', size: 'small', fullWidth: true },
  } as const;

  return {
    palette,
    shape: { borderRadius: 8 },
    sidebar: { width: 232, closedWidth: 0 },
    typography: {
      fontFamily: '"Inter Variable", system-ui, sans-serif',
      fontSize: 13.5,
      h5: { fontWeight: 650, fontSize: '1.35rem', letterSpacing: '-0.01em' },
      h6: { fontWeight: 600, fontSize: '1rem' },
      subtitle2: { fontWeight: 600 },
      button: { textTransform: 'none', fontWeight: 550 },
    },
    components: {
      MuiTextField: input,
      MuiFormControl: input,
      MuiAutocomplete: { defaultProps: { fullWidth: true } },
      MuiButton: { defaultProps: { disableElevation: true } },
      // React-admin labels a row's checkbox on its wrapper, where screen readers do not look.
      MuiCheckbox: {
        defaultProps: {
          slotProps: {
            root: { 'aria-label': undefined },
            input: ({ inputProps, 'aria-label': label }: CheckboxProps) =>
              inputProps ?? { 'aria-label': label },
          },
        },
      },
      MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
      MuiCard: { defaultProps: { variant: 'outlined' } },
      MuiOutlinedInput: { styleOverrides: { root: { backgroundColor: palette.background.paper } } },
      MuiTab: { styleOverrides: { root: { minHeight: 44 } } },
      MuiAppBar: {
        defaultProps: { elevation: 0 },
        styleOverrides: {
          root: { background: palette.background.paper, color: palette.text.primary, borderBottom: border },
        },
      },
      MuiTableCell: {
        styleOverrides: {
          root: { borderBottom: border },
          sizeSmall: {
            paddingTop: 9,
            paddingBottom: 9,
            '@media (max-width: 899px)': { paddingLeft: 8, paddingRight: 8 },
          },
          head: { color: palette.text.secondary, fontWeight: 550, whiteSpace: 'nowrap' },
        },
      },
      RaLayout: {
        styleOverrides: {
          root: { minWidth: 0, '& .RaLayout-content': { padding: '8px 24px 32px', minWidth: 0 } },
        },
      },
      RaSidebar: {
        styleOverrides: {
          root: {
            '& .RaSidebar-fixed': {
              background: palette.background.paper,
              borderRight: border,
              width: 'inherit',
            },
          },
        },
      },
      RaMenuItemLink: {
        styleOverrides: {
          root: {
            margin: '0 8px',
            padding: '4px 10px',
            minHeight: 30,
            '& .MuiTypography-root': { fontSize: '0.875rem' },
            borderRadius: 6,
            '& .RaMenuItemLink-icon': { minWidth: 30, '& svg': { fontSize: 18 } },
            '&.RaMenuItemLink-active': {
              background: alpha(palette.primary.main, 0.1),
              fontWeight: 600,
              '&, & .RaMenuItemLink-icon': { color: palette.primary.main },
            },
          },
        },
      },
      RaLink: {
        styleOverrides: { root: { textDecoration: 'none', '&:hover': { textDecoration: 'underline' } } },
      },
      RaToolbar: { styleOverrides: { root: { background: 'transparent', borderTop: border } } },
    },
  };
}

export const lightTheme = themeOf(LIGHT);
export const darkTheme = themeOf(DARK);
