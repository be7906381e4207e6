import Icon from '@mui/icons-material/HelpOutline';
import { defineAddOn } from '../../shell/define.ts';
import { HelpButton } from './HelpButton.tsx';

export default defineAddOn({
  name: 'helpWidget',
  permission: 'knowledge:read',
  icon: Icon,
  slots: { topBar: { position: 95, component: HelpButton } },
});
