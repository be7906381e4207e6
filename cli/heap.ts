import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * Where memory is plentiful, V8 lets the heap grow to four times what is in use before it collects. That speeds
 * a start up, so this is called after it. The new allowance counts from the next collection, so it forces one.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=20');
  setFlagsFromString('--expose-gc');
  runInNewContext('gc()');
}
