export interface Choices {
  mapping?: Record<string, string | null>;
  decimalMark?: string;
  dateOrder?: string;
  encoding?: string;
  sheet?: string;
}

export type PreviewValue = string | boolean | string[] | undefined;

export interface Report {
  created: number;
  updated: number;
  skipped: number;
  errors: { row: number; column: string | null; message: string }[];
  errorCount: number;
  isApplied: boolean;
  questions: ('decimalMark' | 'dateOrder')[];
  warnings: string[];
  preview: Record<string, PreviewValue>[];
  columns: { heading: string; field: string | null; sample: string | null }[];
  fields: string[];
  sheets: string[];
  sheet?: string;
}

export interface Progress {
  done: number;
  total: number;
}

type Line = Report | { progress: Progress } | { errors: { message: string }[] };

async function* linesOf({ body }: Response): AsyncGenerator<Line> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let step = await reader?.read(); step && !step.done; step = await reader?.read()) {
    const lines = (rest + step.value).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) if (line) yield JSON.parse(line) as Line;
  }
  if (rest) yield JSON.parse(rest) as Line;
}

export async function sendFile(
  route: string,
  file: File,
  { mapping, ...options }: Choices & { dryRun?: string; skipErrors?: string },
  onProgress: (progress: Progress) => void,
): Promise<Report> {
  const given = Object.entries({ ...options, mapping: JSON.stringify(mapping ?? {}) }).filter(
    ([, value]) => value,
  );
  const response = await fetch(`/api/import/${route}?${new URLSearchParams(given)}`, {
    method: 'POST',
    headers: { 'content-type': 'application/octet-stream', accept: 'application/x-ndjson' },
    body: file,
  }).catch(() => undefined);

  for await (const line of response ? linesOf(response) : []) {
    if ('progress' in line) onProgress(line.progress);
    else if ('columns' in line) return line;
    else throw new Error(line.errors[0]?.message);
  }
  throw new Error('shell.unreachable');
}
