import FileIcon from '@mui/icons-material/AttachFile';
import { Chip, Stack } from '@mui/material';
import { formatBytes } from '../../components/format.ts';
import type { Upload } from './upload.ts';

/** Links that download, or with `onRemove`, files that can be taken out of a draft. */
export function AttachmentChips({
  attachments,
  onRemove,
}: {
  attachments: Upload[];
  onRemove?: (file: Upload) => void;
}) {
  if (attachments.length === 0) return null;
  return (
    <Stack direction="row" sx={{ flexWrap: 'wrap', gap: 0.75, mt: 1 }}>
      {attachments.map((file) => (
        <Chip
          key={file.id}
          size="small"
          variant="outlined"
          icon={<FileIcon />}
          label={`${file.filename} · ${formatBytes(file.size)}`}
          {...(onRemove
            ? { onDelete: () => onRemove(file) }
            : { component: 'a', href: file.url, clickable: true })}
        />
      ))}
    </Stack>
  );
}
