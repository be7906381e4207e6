import { Node } from '@tiptap/core';
import { isVideoLink, playerAddress } from './video.ts';

export const CALLOUT_KINDS = ['info', 'tip', 'warning', 'danger'] as const;

export const Callout = Node.create({
  name: 'callout',
  group: 'block',
  content: 'block+',
  addAttributes: () => ({
    kind: { default: 'info', parseHTML: (element) => /\bcallout-(\w+)/.exec(element.className)?.[1] },
  }),
  parseHTML: () => [{ tag: 'aside.callout' }, { tag: 'div.callout' }],
});

const ifSource = (isAccepted: (source: string) => boolean) => (element: HTMLElement) =>
  isAccepted(element.getAttribute('src') ?? '') ? null : false;

/** A file, or a YouTube or Vimeo player. Markdown has no syntax for it, and writes it like a picture. */
export const Video = Node.create({
  name: 'video',
  group: 'block',
  atom: true,
  addAttributes: () => ({
    src: {
      default: null,
      parseHTML: (element) =>
        element.getAttribute('src') ?? element.querySelector('source')?.getAttribute('src'),
    },
    title: {
      default: null,
      parseHTML: (element) => element.getAttribute('title') ?? element.getAttribute('alt'),
    },
  }),
  parseHTML: () => [
    { tag: 'video' },
    { tag: 'iframe', getAttrs: ifSource((source) => playerAddress(source) !== null) },
    { tag: 'img', priority: 60, getAttrs: ifSource(isVideoLink) },
  ],
});
