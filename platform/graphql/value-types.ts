import type { ObjectRef } from '@pothos/core';
import type { Address } from '../input/address.ts';
import { storedRichText, toHtml, toText } from '../rich-text/render.ts';
import type { Shift } from '../working-hours.ts';
import { declareOnce, type Builder, type Types } from './builder.ts';

// These are public because they are only ever reached through a field that has checked its own permission.

/** Resolves straight from a rich-text column. */
export function richTextType(builder: Builder): ObjectRef<Types, unknown> {
  return declareOnce(builder, 'RichText', () =>
    builder.objectRef<unknown>('RichText').implement({
      description: 'Formatted text, already sanitised.',
      permission: 'public',
      shareable: true,
      fields: (t) => ({
        json: t.field({ type: 'JSON', description: 'As a TipTap document.', resolve: storedRichText }),
        html: t.string({
          description: 'Safe to put in a page.',
          resolve: (column) => toHtml(storedRichText(column)),
        }),
        text: t.string({
          description: 'Without formatting.',
          resolve: (column) => toText(storedRichText(column)),
        }),
      }),
    }),
  );
}

export function addressType(builder: Builder): ObjectRef<Types, Address> {
  return declareOnce(builder, 'Address', () =>
    builder.objectRef<Address>('Address').implement({
      description: 'A postal address.',
      permission: 'public',
      shareable: true,
      fields: (t) => ({
        street: t.exposeString('street'),
        postalCode: t.exposeString('postalCode'),
        city: t.exposeString('city'),
        countryCode: t.exposeString('countryCode', { description: 'ISO 3166-1 alpha-2, like BE.' }),
      }),
    }),
  );
}

export function shiftType(builder: Builder): ObjectRef<Types, Shift> {
  return declareOnce(builder, 'Shift', () =>
    builder.objectRef<Shift>('Shift').implement({
      description: 'Hours that come back every week. An end before the start falls on the next day.',
      permission: 'public',
      shareable: true,
      fields: (t) => ({
        dayOfWeek: t.exposeInt('dayOfWeek', { description: 'The day on which it starts. Sunday is 0.' }),
        startTime: t.exposeString('startTime', { description: 'HH:MM.' }),
        endTime: t.exposeString('endTime', { description: 'HH:MM, up to 24:00.' }),
      }),
    }),
  );
}
