import { pino, type DestinationStream, type Logger } from 'pino';

export type { Logger };

/** Writes one JSON object a line. Standard output is left to what a command prints for people. */
export function createLogger(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    destination,
  );
}
