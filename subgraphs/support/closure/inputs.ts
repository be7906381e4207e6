import { z } from 'zod';

export const closureSettings = {
  closureDelayHours: z.int().min(1).max(2160),
  isAutoClosureOn: z.boolean(),
  autoClosureWaitDays: z.int().min(1).max(365),
  autoClosureWarningCount: z.int().min(1).max(5),
  autoClosureIntervalDays: z.int().min(1).max(365),
};
