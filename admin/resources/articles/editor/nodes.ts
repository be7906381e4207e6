import { Node } from '@tiptap/core';
import { isOwnFile } from '../media.ts';

export const CALLOUT_KINDS = ['info', 'tip', 'warning', 'danger'] as const;

const Callout = Node.create({
  name: 'callout',
  group: 'block',
  content: 'block+',
  defining: true,
  addAttributes: () => ({
    kind: {
      default: 'info',
      parseHTML: ({ classList }) => CALLOUT_KINDS.find((kind) => classList.contains(`callout-${kind}`)),
      renderHTML: ({ kind }) => ({ class: `callout callout-${String(kind)}` }),
    },
  }),
  parseHTML: () => [{ tag: 'aside.callout' }, { tag: 'div.callout' }],
  renderHTML: ({ HTMLAttributes }) => ['aside', HTMLAttributes, 0],
});

/** Always written as `<video>`: the server makes a player of a link to YouTube or Vimeo. */
const Video = Node.create({
  name: 'video',
  group: 'block',
  atom: true,
  draggable: true,
  addAttributes: () => ({ src: { default: null }, title: { default: null } }),
  parseHTML: () => [{ tag: 'video[src]' }, { tag: 'iframe.video[src]' }],
  renderHTML: ({ HTMLAttributes }) => ['video', { controls: '', preload: 'metadata', ...HTMLAttributes }],
  addNodeView:
    () =>
    ({ node }) => {
      const { src, title } = node.attrs as { src: string; title: string | null };
      const dom = Object.assign(document.createElement('div'), { className: 'video-card' });
      dom.append([title, src].filter(Boolean).join(' · '));
      if (isOwnFile(src)) dom.append(Object.assign(document.createElement('video'), { src, controls: true }));
      return { dom };
    },
});

/** What the server keeps in an article, beyond a message's nodes. */
export const ARTICLE_NODES = [Callout, Video];
