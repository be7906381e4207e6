import { LinearProgress, Stack, Typography } from '@mui/material';
import { useFieldValue, useRecordContext, useTranslate } from 'react-admin';
import type { SupportContractRecordFragment } from '../../api/generated/graphql.ts';
import { Badge, EnumField } from '../../components/fields.tsx';
import { formatDate, formatDecimal, formatMinutes } from '../../components/format.ts';

export type Contract = SupportContractRecordFragment;

export const formatPoints = (points: string) => formatDecimal(points, 2);

interface Source {
  source: string;
}

export function PointsField({ source }: Source) {
  const points = useFieldValue({ source }) as string | null;
  return (
    points && (
      <span title={points} style={{ fontVariantNumeric: 'tabular-nums' }}>
        {formatPoints(points)}
      </span>
    )
  );
}

export function MinutesField({ source }: Source) {
  const minutes = useFieldValue({ source }) as number | null;
  if (minutes === null) return null;
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      {(minutes < 0 ? '-' : '') + formatMinutes(Math.abs(minutes))}
    </span>
  );
}

export function DayField({ source }: Source) {
  const day = useFieldValue({ source }) as string | null;
  return day && <span style={{ whiteSpace: 'nowrap' }}>{formatDate(day)}</span>;
}

export function ContractBadges() {
  const translate = useTranslate();
  const contract = useRecordContext<Contract>();
  return (
    <Stack direction="row" sx={{ gap: 0.5 }}>
      <EnumField
        source="status"
        type="SupportContractStatus"
        tones={{ ACTIVE: 'success', UPCOMING: 'info' }}
      />
      {contract?.isOverdrawn ? (
        <Badge label={translate('resources.supportContracts.overdrawn')} tone="error" />
      ) : (
        contract?.isLow && <Badge label={translate('resources.supportContracts.low')} tone="warning" />
      )}
    </Stack>
  );
}

/** What is left, in words and as a bar. */
export function BalanceField() {
  const translate = useTranslate();
  const contract = useRecordContext<Contract>();
  if (!contract) return null;
  const { remainingPoints, overdrawnPoints, totalPoints, isOverdrawn, isLow } = contract;
  const share = Math.min(1, Math.max(0, Number(remainingPoints) / Number(totalPoints) || 0));
  const label = translate(`resources.supportContracts.${isOverdrawn ? 'overdrawnBy' : 'left'}`, {
    points: formatPoints(isOverdrawn ? overdrawnPoints : remainingPoints),
    smart_count: Number(overdrawnPoints),
    total: formatPoints(totalPoints),
  });
  const tone = isLow ? 'warning' : 'primary';

  return (
    <Stack sx={{ gap: 0.5, minWidth: 170 }}>
      <Typography variant="body2" color={isOverdrawn ? 'error' : undefined} sx={{ fontWeight: 550 }}>
        {label}
      </Typography>
      <LinearProgress
        aria-hidden
        variant="determinate"
        value={share * 100}
        color={isOverdrawn ? 'error' : tone}
        sx={{ borderRadius: 1 }}
      />
    </Stack>
  );
}
