import DownIcon from '@mui/icons-material/ArrowDownward';
import UpIcon from '@mui/icons-material/ArrowUpward';
import MoveIcon from '@mui/icons-material/DriveFileMoveOutlined';
import { IconButton } from '@mui/material';
import { useState } from 'react';
import { useTranslate } from 'react-admin';
import { useCan } from '../../api/session.ts';
import { FormDialog } from '../../components/FormDialog.tsx';
import { PickInput } from '../../components/inputs.tsx';
import { useAction } from '../../components/use-action.ts';

interface Props {
  name: string;
  /** Where it is now: its collection, and its place among `count` siblings. */
  parentId: string | null;
  index: number;
  count: number;
  move: (parentId: string | null, position?: number) => Promise<unknown>;
}

export function MoveButtons({ name, parentId, index, count, move }: Props) {
  const translate = useTranslate();
  const [isAsking, setAsking] = useState(false);
  const { mutate: moveTo } = useAction((position: number) => move(parentId, position));
  if (!useCan('knowledge:write')) return null;

  const titleOf = (key: string) => translate(`resources.articleCollections.${key}`, { name });
  const steps = [
    { key: 'up', Icon: UpIcon, position: index - 1 },
    { key: 'down', Icon: DownIcon, position: index + 1 },
  ];

  return (
    <>
      {steps.map(({ key, Icon, position }) => {
        // A button that became `disabled` at the end of the list would drop the keyboard's focus.
        const isAtEnd = position < 0 || position >= count;
        return (
          <IconButton
            key={key}
            size="small"
            title={titleOf(key)}
            aria-disabled={isAtEnd}
            onClick={() => isAtEnd || moveTo(position)}
          >
            <Icon fontSize="small" color={isAtEnd ? 'disabled' : 'inherit'} />
          </IconButton>
        );
      })}
      <IconButton size="small" title={titleOf('move')} onClick={() => setAsking(true)}>
        <MoveIcon fontSize="small" />
      </IconButton>
      {isAsking && (
        <FormDialog<{ parentId?: string | null }>
          title="resources.articleCollections.moveTitle"
          submitLabel="resources.articleCollections.moveSubmit"
          success="resources.articleCollections.moved"
          defaultValues={{ parentId }}
          submit={(values) => move(values.parentId ?? null)}
          onClose={() => setAsking(false)}
        >
          <PickInput
            source="parentId"
            reference="articleCollections"
            label="resources.articleCollections.destination"
            helperText="resources.articleCollections.destinationHint"
          />
        </FormDialog>
      )}
    </>
  );
}
