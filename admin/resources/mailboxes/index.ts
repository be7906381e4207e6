import Icon from '@mui/icons-material/AlternateEmailOutlined';
import { lazy } from 'react';
import { graphql } from '../../api/generated/gql.ts';
import { defineResource } from '../../shell/define.ts';

export default defineResource({
  name: 'mailboxes',
  type: 'Mailbox',
  fragment: graphql(`
    fragment MailboxRecord on Mailbox {
      id
      name
      address
      team {
        id
        name
      }
      signature {
        html
      }
      isDefault
      opensTicketsForAnyone
      usesReplyAddresses
      acknowledges
      acknowledgementTemplate {
        id
        name
      }
      intake
      transport
      imapHost
      imapPort
      imapSecurity
      imapUsername
      hasImapPassword
      imapFolder
      smtpHost
      smtpPort
      smtpSecurity
      smtpUsername
      hasSmtpPassword
      mailgunDomain
      mailgunRegion
      hasMailgunApiKey
      hasMailgunSigningKey
      mailgunMimeRouteUrl
      mailgunParsedRouteUrl
      mailgunWebhookUrls
      receivingError
      sendingError
      lastSkippedMail
      lastPolledAt
    }
  `),
  refreshOn: ['Team', 'ReplyTemplate'],
  label: ({ address }) => address,
  permission: 'support:manage',
  writePermission: 'support:manage',
  icon: Icon,
  menu: { group: 'settings', position: 115 },
  list: lazy(() => import('./MailboxList.tsx')),
  show: lazy(() => import('./MailboxShow.tsx')),
  inputs: lazy(() => import('./MailboxInputs.tsx')),
});
