import { Marked } from 'marked';

const CALLOUT_OF: Record<string, string> = {
  NOTE: 'info',
  INFO: 'info',
  IMPORTANT: 'info',
  TIP: 'tip',
  WARNING: 'warning',
  CAUTION: 'danger',
  DANGER: 'danger',
};

/** Markdown in which a quotation that opens with `[!NOTE]` or its kin is a callout. */
export const articleMarkdown = new Marked({
  renderer: {
    blockquote({ text, tokens }) {
      const kind = CALLOUT_OF[/^\[!([a-z]+)\](?:\s|$)/i.exec(text)?.[1]?.toUpperCase() ?? ''];
      if (!kind) return false;
      const inner = this.parser.parse(tokens).replace(/^<p>\[![a-z]+\]\s*(?:<br>)?/i, '<p>');
      return `<aside class="callout callout-${kind}">${inner.replace(/^<p><\/p>/, '')}</aside>`;
    },
    /** Pictures and videos are blocks, and would leave their paragraph behind empty. */
    paragraph({ text, tokens }) {
      return (
        tokens.every(({ type }) => type === 'image' || type === 'html') &&
        /^(?:!\[|<video|<img)/i.test(text) &&
        this.parser.parseInline(tokens)
      );
    },
  },
});
