/** The values of a stream of JSON lines. `onData` hears of everything that arrives, blank heartbeats too. */
export async function* jsonLines(
  body: ReadableStream<Uint8Array>,
  onData: () => void,
): AsyncGenerator<unknown> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    onData();
    const lines = (rest + decoder.decode(chunk.value, { stream: true })).split('\n');
    rest = lines.pop() ?? '';
    for (const line of lines) if (line.trim()) yield JSON.parse(line);
  }
}
