/** For `renderBody`'s HTML inside `.kb-body`. It needs the variables of `paletteStyle`, and nothing else. */
export const ARTICLE_BODY_STYLE = `
.kb-body { color: var(--kb-ink); line-height: 1.68; overflow-wrap: break-word }
.kb-body :is(p, ul, ol, pre, blockquote, aside, video, iframe, .kb-table) { margin: 0 0 1.1em }
.kb-body :is(h2, h3, h4, h5, h6) { margin: 1.7em 0 .5em; font-size: 1em; line-height: 1.3; scroll-margin-top: 1em }
.kb-body h2 { font-size: 1.4em; letter-spacing: -.01em }
.kb-body h3 { font-size: 1.15em }
.kb-body > :first-child { margin-top: 0 }
.kb-body :is(li, td, th, aside, blockquote) > :last-child { margin-bottom: 0 }
.kb-body a { color: var(--kb-accent); text-decoration: underline; text-underline-offset: .18em }
.kb-body :is(ul, ol) { padding-inline-start: 1.5em }
.kb-body li, .kb-body li > p { margin-bottom: .35em }
.kb-body li::marker { color: var(--kb-accent); font-weight: 600 }
.kb-body hr { margin: 2em 0; border: 0; border-top: 1px solid var(--kb-line) }
.kb-body blockquote { padding-inline-start: 1em; border-inline-start: 3px solid var(--kb-line); color: var(--kb-soft) }
.kb-body :is(img, video) { max-width: 100%; height: auto; border-radius: 8px }
.kb-body > img, .kb-body video { display: block; margin-bottom: 1.1em }
.kb-body iframe { display: block; width: 100%; height: auto; aspect-ratio: 16 / 9; border: 0; border-radius: 8px; background: var(--kb-surface) }
.kb-body code { padding: .12em .35em; border-radius: 5px; background: var(--kb-surface); font: .88em ui-monospace, SFMono-Regular, Menlo, Consolas, monospace }
.kb-body pre { padding: .9em 1em; border: 1px solid var(--kb-line); border-radius: 8px; background: var(--kb-surface); overflow-x: auto; direction: ltr; line-height: 1.45 }
.kb-body pre code { padding: 0 }
.kb-body .kb-table { overflow-x: auto; border: 1px solid var(--kb-line); border-radius: 8px }
.kb-body table { width: 100%; border-collapse: collapse; border-style: hidden; font-size: .94em }
.kb-body :is(th, td) { min-width: 8em; padding: .55em .85em; border: 1px solid var(--kb-line); text-align: start; vertical-align: top }
.kb-body th { background: var(--kb-surface) }
.kb-body .callout { --signal: var(--kb-info); --fill: var(--kb-info-tint); position: relative; padding: .85em 1em; padding-inline-start: 3em; border-radius: 8px; background: var(--fill) }
.kb-body .callout::before { content: "i"; content: "i" / ""; position: absolute; inset-inline-start: 1.15em; top: 1.25em; width: 1.7em; border-radius: 50%; background: var(--signal); color: var(--kb-page); font-size: .8em; font-weight: 700; line-height: 1.7; text-align: center }
.kb-body .callout-tip { --signal: var(--kb-tip); --fill: var(--kb-tip-tint) }
.kb-body .callout-tip::before { content: "✓" }
.kb-body .callout-warning { --signal: var(--kb-warning); --fill: var(--kb-warning-tint) }
.kb-body .callout-warning::before { content: "!" }
.kb-body .callout-danger { --signal: var(--kb-danger); --fill: var(--kb-danger-tint) }
.kb-body .callout-danger::before { content: "×" }
.kb-body .kb-printed { display: none }
@media print {
.kb-body { orphans: 3; widows: 3; print-color-adjust: exact }
.kb-body :is(h2, h3, h4, h5, h6) { break-after: avoid }
.kb-body :is(img, tr, pre, .callout) { break-inside: avoid }
.kb-body pre { white-space: pre-wrap; overflow-wrap: anywhere }
.kb-body .kb-table { overflow: visible }
.kb-body :is(td, th) { min-width: 0; overflow-wrap: anywhere }
.kb-body :is(video, iframe) { display: none }
.kb-body .kb-printed { display: block; color: var(--kb-soft) }
.kb-body a[href^="http"]::after { content: " (" attr(href) ")"; font-size: .85em; overflow-wrap: anywhere }
}
`;
