import type { ComponentType } from 'react';
import type { Document } from '../api/client.ts';
import type { Query } from '../api/generated/graphql.ts';

export const MENU_GROUPS = [
  'support',
  'knowledge',
  'scheduling',
  'billing',
  'directory',
  'settings',
] as const;

export type MenuGroup = (typeof MENU_GROUPS)[number];

/** In `refreshOn`, for what shows changes of every type. */
export const ANY_TYPE = '*';

/** Places on one feature's screen where others can add something. The record there is in context. */
export type SlotName =
  | 'topBar'
  | 'home'
  | 'customerSummary'
  | 'customerPanel'
  | 'customerSupport'
  | 'customerBilling'
  | 'customerRecurring'
  | 'invoicePanel'
  | 'invoiceAside'
  | 'mandatePanel'
  | 'paymentAttemptPanel'
  | 'providerAccountPanel'
  | 'ticketHeader'
  | 'ticketAside'
  | 'articleAside'
  | 'articleListActions'
  | 'composerTools'
  | 'userName';

interface Common {
  /** A resource's list field (`customers`), or a page's path. It also keys the messages. */
  name: string;
  /** Who sees it. */
  permission: string;
  icon: ComponentType;
  /** Lower positions come first. Without this, it is reached by links only. */
  menu?: { group: MenuGroup; position: number };
  slots?: Partial<Record<SlotName, { component: ComponentType; position: number }>>;
}

export interface ResourceDefinition extends Common {
  name: keyof Query;
  /** The GraphQL type. The operations' names follow from it. */
  type: string;
  fragment: Document<unknown, unknown>;
  /** For lists and pickers, where the record is too heavy for them. */
  listFragment?: Document<unknown, unknown>;
  /** Answers a list's search box in place of the `q` filter, best match first. */
  search?: (query: string, filter: Record<string, unknown>) => Promise<{ id: string }[]>;
  /** Other types that the fragment shows, whose changes make it refetch. */
  refreshOn?: string[];
  /** Who may create, edit and delete. */
  writePermission?: string;
  label: (record: never) => string;
  list: ComponentType;
  /** Without it, the record's page is made from the list's columns. */
  show?: ComponentType;
  /** A form's inputs, from which the create and edit pages are made. */
  inputs?: ComponentType;
  /** A page of its own, or false for none. */
  create?: ComponentType | false;
  edit?: ComponentType | false;
  isDeletable?: boolean;
  /** For a resource that files can be imported into: the last part of that route, and who may. */
  importing?: { route: string; permission: string };
}

export interface PageDefinition extends Common {
  page: ComponentType;
}

/** A feature with no screen of its own: it only fills slots. */
export type AddOnDefinition = Omit<Common, 'menu'> & { menu?: never };

export type Feature = ResourceDefinition | PageDefinition | AddOnDefinition;

export function defineResource<Item>(
  definition: Omit<ResourceDefinition, 'fragment' | 'label'> & {
    fragment: Document<Item, unknown>;
    label: (record: Item) => string;
  },
): ResourceDefinition {
  return definition;
}

export function defineAddOn(definition: AddOnDefinition): AddOnDefinition {
  return definition;
}

export function definePage(definition: PageDefinition): PageDefinition {
  return definition;
}
