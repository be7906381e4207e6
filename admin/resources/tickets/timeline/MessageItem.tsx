import { Typography } from '@mui/material';
import { Link, RecordContextProvider, useTranslate } from 'react-admin';
import { graphql } from '../../../api/generated/gql.ts';
import type { TimelineMessageFragment as Message } from '../../../api/generated/graphql.ts';
import { Badge, Moment } from '../../../components/fields.tsx';
import { DeliveryStatus } from '../../outgoing-mails/DeliveryStatus.tsx';
import { MessageDelivery } from '../../outgoing-mails/MessageDelivery.tsx';
import { SmsDeliveries } from '../../sms-deliveries/SmsDeliveries.tsx';
import { MessageTranslations } from '../../translations/Translations.tsx';
import { Bubble } from './Bubble.tsx';
import { MessageMenu } from './MessageMenu.tsx';
import { Metadata } from './Metadata.tsx';
import { useCustomerName } from './use-customer-name.ts';

graphql(`
  fragment TimelineMessage on Message {
    id
    createdAt
    editedAt
    seenAt
    metadata
    kind
    isInternal
    isFromCustomer
    isCopiedToSales
    content {
      html
    }
    author {
      id
      name
      avatarUrl
    }
    contact {
      id
      name
      email
      phone
    }
    visitor {
      name
      email
      isEmailConfirmed
    }
    parent {
      id
      content {
        text
      }
    }
    attachments {
      ...AttachmentRecord
    }
    ruleName
    incomingMail {
      ...MailSource
    }
    ...MessageTranslations
    smsDeliveries {
      ...SmsState
    }
    ...MessageDelivery
    outgoingMail {
      id
      isWaitingForTransport
      recipients
    }
  }
`);

function Remarks({ message }: { message: Message }) {
  const translate = useTranslate();
  const { kind, outgoingMail, isFromCustomer, isCopiedToSales, editedAt, seenAt } = message;
  return (
    <>
      {(kind === 'NOTE' || kind === 'SMS') && (
        <Badge
          label={translate(`enums.MessageKind.${kind}`)}
          tone={kind === 'NOTE' ? 'warning' : undefined}
        />
      )}
      {outgoingMail && (
        <Link
          to={`/outgoingMails/${outgoingMail.id}/show`}
          title={translate('tickets.timeline.to', { names: outgoingMail.recipients.join(', ') })}
        >
          <DeliveryStatus mail={outgoingMail} />
        </Link>
      )}
      {kind === 'COMMENT' && !outgoingMail && !isFromCustomer && (
        <span>{translate('tickets.timeline.notSent')}</span>
      )}
      {message.ruleName && <span>{translate('tickets.timeline.rule', { name: message.ruleName })}</span>}
      {isCopiedToSales && <span>{translate('tickets.timeline.copiedToSales')}</span>}
      {isFromCustomer && seenAt && (
        <span>
          {translate('tickets.timeline.seen')} <Moment at={seenAt} />
        </span>
      )}
      {editedAt && <span>{translate('tickets.timeline.edited')}</span>}
    </>
  );
}

export function MessageItem({ message, canWrite }: { message: Message; canWrite: boolean }) {
  const translate = useTranslate();
  const { author, contact, isFromCustomer, isInternal, parent } = message;
  const customerName = useCustomerName(contact, message.visitor);
  const staffVoice = isInternal ? 'note' : 'staff';

  return (
    <Bubble
      voice={isFromCustomer ? 'customer' : staffVoice}
      name={author?.name ?? (isFromCustomer ? customerName : translate('tickets.timeline.system'))}
      avatarUrl={author?.avatarUrl}
      at={message.createdAt}
      html={message.content.html}
      mail={message.incomingMail}
      attachments={message.attachments}
      remarks={
        <RecordContextProvider value={message}>
          <Remarks message={message} />
        </RecordContextProvider>
      }
      menu={canWrite && <MessageMenu message={message} />}
      below={
        <>
          <MessageTranslations message={message} />
          <MessageDelivery message={message} />
          <SmsDeliveries deliveries={message.smsDeliveries} />
          <Metadata value={message.metadata} />
        </>
      }
      above={
        parent && (
          <Typography
            variant="caption"
            component="p"
            color="textSecondary"
            noWrap
            sx={{ pl: 1, mb: 0.5, borderLeft: 2, borderColor: 'divider' }}
          >
            {translate('tickets.timeline.inAnswerTo', { text: parent.content.text.slice(0, 120) })}
          </Typography>
        )
      }
    />
  );
}
