import { useState } from 'react';
import { NumberInput, required, useNotify } from 'react-admin';
import { request } from '../../api/client.ts';
import { graphql } from '../../api/generated/gql.ts';
import { useLiveQuery } from '../../api/live.ts';
import { FormDialog } from '../../components/FormDialog.tsx';
import { formatMinutes } from '../../components/format.ts';
import { useAction } from '../../components/use-action.ts';
import { useNow } from '../../components/use-now.ts';

const TIMER = graphql(`
  query MyTimer {
    myTimer {
      id
      elapsedSeconds
      ticket {
        id
        number
        subject
      }
    }
  }
`);
const STOP = graphql(`
  mutation StopTimer($ticketId: ID, $minutes: Int) {
    stopTimer(ticketId: $ticketId, minutes: $minutes) {
      timeSegment {
        minutes
      }
    }
  }
`);

/** A timer that has run this long may have been forgotten, so stopping it asks first. */
const LONG_RUN_MINUTES = 8 * 60;

function formatClock(seconds: number): string {
  const twoDigits = (count: number) => String(Math.floor(count) % 60).padStart(2, '0');
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}

/** The user's timer. Its clock counts on from the server's, so a browser that is set wrong does not matter. */
export function useTimer() {
  const notify = useNotify();
  const now = useNow(1000);
  const [afterAsking, setAfterAsking] = useState<{ next?: () => void }>();
  const { data, dataUpdatedAt } = useLiveQuery(TIMER, {}, { refreshOn: ['Timer', 'Ticket'] });
  const timer = data?.myTimer;
  const seconds = timer ? timer.elapsedSeconds + Math.max(0, now - dataUpdatedAt) / 1000 : 0;
  const isLongRun = seconds >= LONG_RUN_MINUTES * 60;

  async function record(minutes?: number) {
    const { timeSegment } = (await request(STOP, { ticketId: timer?.ticket.id, minutes })).stopTimer;
    notify(`resources.timeSegments.timer.${timeSegment ? 'recorded' : 'nothingRecorded'}`, {
      messageArgs: { time: formatMinutes(timeSegment?.minutes ?? 0) },
    });
  }
  const stopping = useAction(() => record());

  return {
    timer,
    clock: formatClock(seconds),
    isStopping: stopping.isPending,
    stop: () => (isLongRun ? setAfterAsking({}) : stopping.mutate()),
    /** Runs something that would stop the timer, once a long run has been confirmed. */
    replaceWith: (next: () => void) => (isLongRun ? setAfterAsking({ next }) : next()),
    dialog: afterAsking && (
      <FormDialog<{ minutes: number }>
        title="resources.timeSegments.timer.confirm"
        defaultValues={{ minutes: Math.round(seconds / 60) }}
        submit={({ minutes }) => record(minutes).then(afterAsking.next)}
        onClose={() => setAfterAsking(undefined)}
      >
        <NumberInput
          source="minutes"
          label="resources.timeSegments.fields.minutes"
          helperText="resources.timeSegments.timer.confirmHint"
          validate={required()}
          autoFocus
        />
      </FormDialog>
    ),
  };
}
