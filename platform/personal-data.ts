import type { Context, Transaction } from './context.ts';
import { escapeLike } from './entities/search-text.ts';

/** What stands where a person's words were. */
export const ERASED = '(erased)';

/** All that a contact's data is found by. */
export interface Person {
  contactId: string;
  /** Present and former ones, as are the addresses and the numbers. */
  names: string[];
  addresses: string[];
  phones: string[];
  /** The tickets that they opened, or that were opened for them. */
  tickets: { id: string; number: string }[];
}

/** What a subgraph's erasure leaves for the directory to clear in the platform's tables. */
export interface Traces {
  /** Records whose audit entries, notifications and webhook deliveries hold the person's data. */
  recordIds?: string[];
  fileIds?: string[];
  /** A mail whose subject holds one of these repeats the person's words. */
  subjectMarks?: string[];
}

/** A subgraph's share in exporting and erasing a contact. */
export interface PersonalData {
  /** Support answers this. */
  ticketsOf?: (context: Context, person: Omit<Person, 'tickets'>) => Promise<Person['tickets']>;
  /** Sections of the export, by name. */
  collect(context: Context, person: Person): Promise<Record<string, object[]>>;
  erase(tx: Transaction, person: Person): Promise<Traces>;
}

export const idsOf = (rows: { id: string }[]): string[] => rows.map(({ id }) => id);

export function othersAmong(list: string[], { addresses }: Pick<Person, 'addresses'>): string[] {
  return list.filter((address) => !addresses.includes(address.toLowerCase()));
}

/** Replaces whole addresses only: erasing `an@x.example` leaves `jan@x.example`. */
export function withoutAddresses(text: string, { addresses }: Pick<Person, 'addresses'>): string {
  return addresses.reduce((rest, address) => {
    const literal = address.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
    return rest.replace(new RegExp(`(?<![\\w.+-])${literal}(?![\\w-]|\\.\\w)`, 'gi'), ERASED);
  }, text);
}

/** Conditions, for an `OR`, that find the text in which `withoutAddresses` may have work. */
export function mentionsOf({ addresses }: Person): { contains: string; mode: 'insensitive' }[] {
  return addresses.map((address) => ({ contains: escapeLike(address), mode: 'insensitive' }));
}
