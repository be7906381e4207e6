// What the routes under /api/kb send.

export interface Listed {
  slug: string;
  title: string;
  locale: string;
}

export interface Home {
  title: string | null;
  helpCentreUrl: string;
  isAnswering: boolean;
  isEscalating: boolean;
  isIdentityRequired: boolean;
  links: { label: string; url: string }[];
  suggested: Listed[];
  popular: Listed[];
}

export interface Folder {
  name: string;
  articleCount: number;
  articles: Listed[];
  folders: Folder[];
}

export type Tree = Pick<Folder, 'folders' | 'articles'>;

export interface Part {
  text: string;
  isMatch: boolean;
}

export interface Results {
  hits: (Listed & { highlightedTitle: Part[]; snippet: Part[] })[];
  isInOtherLanguages: boolean;
}

export interface Article extends Listed {
  id: string;
  url: string;
  direction: string;
  excerpt: string | null;
  html: string;
  contents: { id: string; text: string; level: number }[];
  related: Listed[];
  updatedAt: string;
  lastChange: { changedAt: string; summary: string | null } | null;
}

export interface Citation extends Listed {
  number: number;
  version: number;
  heading: string | null;
  passage: string;
}

export interface Answer {
  id: string;
  kind: 'WRITTEN' | 'QUOTED' | 'UNSURE';
  text: string;
  confidence: number;
  citations: Citation[];
  ratingToken: string;
}

export interface Availability {
  isOpen: boolean;
  hasAgentsOnline: boolean;
  expectedWaitMinutes: number | null;
  opensAt: string | null;
  redirectUrl: string | null;
}

export interface Message {
  id: string;
  isFromVisitor: boolean;
  authorName: string | null;
  text: string;
  createdAt: string;
}

export interface Ticket {
  number: string;
  subject: string;
  isClosed: boolean;
  isEmailConfirmed: boolean;
  isConfirmationSent: boolean;
  messages: Message[];
}

export interface Refusal {
  message: string;
  extensions?: { code?: string; retryAfterSeconds?: number; fields?: { path: string; message: string }[] };
}

export type Source = 'search' | 'suggestion' | 'recent' | 'popular' | 'tree' | 'related' | 'link' | 'answer';

export type Reason = 'contact' | 'empty_search' | 'unhelpful' | 'weak_answer' | 'many_articles';
