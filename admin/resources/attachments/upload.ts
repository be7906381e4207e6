import { call } from '../../api/client.ts';

export interface Upload {
  id: string;
  filename: string;
  size: number;
  url: string;
}

export const MAX_BYTES = 25 * 1024 * 1024;

export function upload(file: File): Promise<Upload> {
  return call(`/api/attachments?${new URLSearchParams({ filename: file.name })}`, {
    method: 'POST',
    headers: { 'content-type': file.type || 'application/octet-stream' },
    body: file,
  });
}
