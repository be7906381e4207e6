import type { TimeSegment } from '../../../platform/database/generated/client.ts';
import { Entity } from '../../../platform/entities/entity.ts';
import { pointsFor } from '../contracts/points.ts';

export const timeSegments = new Entity({
  model: 'TimeSegment',
  table: 'support.time_segments',
  permission: 'support:read',
  label: ({ minutes, description }) => [`${minutes} min`, description].filter(Boolean).join(': '),
  search: ['description'],
});

export type Charged = Pick<TimeSegment, 'contractId' | 'chargedMinutes' | 'minutesPerPoint'>;

/** What contracts paid for these segments. Adding up each one's points instead would add up their roundings. */
export function pointsOf(segments: Charged[]): string {
  const paid = segments.filter(({ contractId }) => contractId !== null);
  return pointsFor(paid.map((segment) => ({ ...segment, minutes: segment.chargedMinutes }))).toFixed();
}
