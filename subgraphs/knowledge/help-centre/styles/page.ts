/** Everything around an article's body. */
export const PAGE_STYLE = `
*, ::before, ::after { box-sizing: border-box }
[hidden] { display: none !important }
body { display: flex; flex-direction: column; min-height: 100vh; margin: 0; background: var(--kb-page); color: var(--kb-ink); font: 1rem/1.55 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; overflow-wrap: break-word; -webkit-text-size-adjust: 100% }
main { flex: 1; padding-bottom: 4rem }
h1, h2, h3, p { margin: 0 }
h1 { font-size: clamp(1.65rem, 1.25rem + 1.8vw, 2.3rem); line-height: 1.2; letter-spacing: -.02em }
a { color: var(--kb-accent); text-decoration: none }
a:hover { text-decoration: underline }
:focus-visible { outline: 2px solid var(--kb-accent); outline-offset: 2px }
button, input, textarea { color: inherit; font: inherit }
button, summary { cursor: pointer }
mark { border-radius: 3px; background: var(--kb-mark); color: var(--kb-ink) }
.icon { flex: none; width: 1.15em; height: 1.15em; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
[dir=rtl] .icon-next { transform: scaleX(-1) }
.wide, .narrow { width: 100%; max-width: 68rem; margin-inline: auto; padding-inline: 1.25rem }
.narrow { max-width: 48rem }
.unseen, .skip:not(:focus) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }
.skip { padding: .75rem 1.25rem }
.lead { margin-top: .6rem; color: var(--kb-soft); font-size: 1.1rem }
.heading { margin-top: 2rem }
.narrow > .search { margin: 1.5rem 0 }

.top { border-top: 4px solid var(--kb-brand); border-bottom: 1px solid var(--kb-line) }
.top .wide { display: flex; flex-wrap: wrap; align-items: center; gap: .6rem 1rem; padding-block: .7rem }
.name { display: flex; flex: 1; align-items: center; gap: .6rem; min-width: 0; min-height: 2.75rem; color: inherit; font-size: 1.05rem; font-weight: 650; line-height: 1.2; overflow-wrap: anywhere }
.name:hover { text-decoration: none }
.initial { display: grid; flex: none; place-items: center; width: 2rem; height: 2rem; border-radius: 8px; background: var(--kb-brand); color: var(--kb-on-brand) }
.top .search { flex: 0 1 23rem }
.languages { position: relative }
.languages summary { display: flex; align-items: center; gap: .4rem; min-height: 2.75rem; color: var(--kb-soft); font-size: .94rem; list-style: none }
.languages summary::-webkit-details-marker { display: none }
.menu { position: absolute; z-index: 2; top: calc(100% + .35rem); inset-inline-end: 0; min-width: 11rem; margin: 0; padding: .35rem; border: 1px solid var(--kb-line); border-radius: 12px; background: var(--kb-page); box-shadow: 0 12px 32px #0002; color: var(--kb-ink); list-style: none; text-align: start }
.menu a { display: block; padding: .6rem .75rem; border-radius: 8px; color: inherit }
.menu a:is(:hover, :focus) { background: var(--kb-tint); text-decoration: none }
.menu [aria-current] { color: var(--kb-accent); font-weight: 650 }

.search { position: relative; display: flex; align-items: center; gap: .5rem; padding: .25rem; padding-inline-start: .85rem; border: 1px solid var(--kb-line); border-radius: 12px; background: var(--kb-surface); color: var(--kb-soft) }
.search:has(input:focus) { outline: 2px solid var(--kb-accent) }
.search input { flex: 1; width: 0; min-height: 2.25rem; padding: 0; border: 0; outline: 0; background: none; color: var(--kb-ink) }
.search input::placeholder { color: var(--kb-soft); opacity: 1 }
.search button { align-self: stretch; padding: 0 .9rem; border: 0; border-radius: 9px; background: var(--kb-brand); color: var(--kb-on-brand); font-size: .9em; font-weight: 600 }
.search .menu { inset-inline: 0; font-size: 1rem }
.hero { padding-block: clamp(2.5rem, 7vw, 4.75rem); background: var(--kb-brand); color: var(--kb-on-brand); text-align: center }
.hero h1 { font-size: clamp(1.8rem, 1.2rem + 2.8vw, 2.8rem); text-wrap: balance }
.hero .search { max-width: 38rem; margin: 1.5rem auto 0; padding: .4rem; padding-inline-start: 1rem; border: 0; border-radius: 15px; background: var(--kb-page); box-shadow: 0 8px 28px #0003; font-size: 1.1rem }
.hero .search:has(input:focus) { outline: 3px solid var(--kb-on-brand); outline-offset: 2px }
.hero .search input { min-height: 2.75rem }

.section { min-width: 0; margin-top: 2.5rem }
.section > h2 { margin-bottom: .9rem; font-size: 1.2rem; letter-spacing: -.01em }
.columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: 0 1rem; }
.cards, .rows, .hits { margin: 0; padding: 0; list-style: none }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: 1rem }
.cards a { display: flex; gap: 1rem; height: 100%; padding: 1.2rem; border: 1px solid var(--kb-line); border-radius: 14px; color: inherit }
.cards a:hover { border-color: var(--kb-accent); text-decoration: none }
.cards a > .icon { width: 2.6rem; height: 2.6rem; padding: .62rem; border-radius: 10px; background: var(--kb-tint); color: var(--kb-accent) }
.text { display: flex; flex: 1; flex-direction: column; gap: .15rem; min-width: 0 }
.text strong { font-weight: 600 }
.text > span { display: -webkit-box; overflow: hidden; color: var(--kb-soft); font-size: .94rem; -webkit-box-orient: vertical; -webkit-line-clamp: 2 }
.text > small { margin-top: auto; padding-top: .4rem; color: var(--kb-accent); font-size: .86rem; font-weight: 600 }
.rows { border: 1px solid var(--kb-line); border-radius: 14px; overflow: hidden }
.rows li + li { border-top: 1px solid var(--kb-line) }
.rows a { display: flex; align-items: center; gap: 1rem; padding: .85rem 1.2rem; color: inherit; outline-offset: -4px }
.rows a:hover { background: var(--kb-tint); text-decoration: none }
.rows .icon { color: var(--kb-accent) }
.tag { flex: none; padding: .1rem .55rem; border-radius: 1rem; background: var(--kb-surface); color: var(--kb-soft); font-size: .78rem; font-weight: 500; white-space: nowrap }
.more { margin-top: 1.5rem; font-weight: 600 }
.hits li { padding-block: 1.15rem; border-bottom: 1px solid var(--kb-line) }
.hits h2 { font-size: 1.12rem; font-weight: 600 }
.hits p { margin-top: .25rem; color: var(--kb-soft) }
.results { font-size: 1.4rem }
.notice { margin-top: 1rem; padding: .8rem 1rem; border-radius: 10px; background: var(--kb-info-tint) }
.notice[role=alert] { background: var(--kb-danger-tint) }
.pager { display: grid; grid-template-columns: 1fr auto 1fr; align-items: center; gap: 1rem; margin-top: 1.5rem; color: var(--kb-soft) }
.pager span { grid-column: 2 }
.pager [rel=next] { justify-self: end }
.button { display: inline-flex; align-items: center; justify-content: center; justify-self: start; gap: .45rem; min-height: 2.75rem; padding: 0 1.1rem; border: 1px solid var(--kb-line); border-radius: 10px; background: var(--kb-page); color: var(--kb-ink); font-weight: 600 }
.button:hover { border-color: var(--kb-accent); text-decoration: none }
.crumbs ol { display: flex; flex-wrap: wrap; margin: 1.5rem 0 0; padding: 0; font-size: .92rem; list-style: none }
.crumbs a { display: inline-block; padding-block: .2rem }
.crumbs li:not(:last-child)::after { content: "›"; margin-inline: .55rem; color: var(--kb-soft) }
.crumbs + .heading, .crumbs + .reading .heading { margin-top: .8rem }
.error { padding-top: clamp(2.5rem, 10vh, 6rem); text-align: center }
.error .status { color: var(--kb-accent); font-weight: 700 }

.reading { display: grid; grid-template-columns: minmax(0, 1fr) }
.reading .kb-body { margin-top: 1.75rem; font-size: 1.06rem }
.facts { display: flex; flex-wrap: wrap; align-items: center; gap: .2rem 1.25rem; margin-top: 1rem; padding-bottom: 1.1rem; border-bottom: 1px solid var(--kb-line); color: var(--kb-soft); font-size: .88rem }
.facts button { display: inline-flex; align-items: center; gap: .4rem; padding: .2rem 0; border: 0; background: none; color: var(--kb-accent) }
.facts .change { flex-basis: 100% }
.address { display: none }
.contents { margin-top: 1.5rem; padding: 1rem 1.2rem; border-radius: 12px; background: var(--kb-surface); font-size: .94rem }
.contents h2 { color: var(--kb-soft); font-size: .86rem }
.contents ol { margin: .4rem 0 0; padding: 0; list-style: none }
.contents a { display: block; padding-block: .3rem }
.contents .inner { padding-inline-start: 1rem }
.feedback { margin-top: 2.5rem; padding: 1.3rem; border-radius: 14px; background: var(--kb-tint); scroll-margin-top: 30vh }
.feedback h2 { font-size: 1.1rem }
.feedback summary { padding-block: .5rem; color: var(--kb-soft); font-size: .94rem }
.feedback textarea { display: block; width: 100%; margin-bottom: .6rem; padding: .7rem; border: 1px solid var(--kb-soft); border-radius: 10px; background: var(--kb-page); resize: vertical }
.feedback .answers { display: flex; gap: .6rem; margin-top: .4rem }
.feedback .button { min-width: 6.5rem }
.feedback [role=status] { display: flex; align-items: center; gap: .6rem; font-weight: 600 }
.bottom { padding-block: 1.5rem; border-top: 1px solid var(--kb-line); color: var(--kb-soft); font-size: .88rem }
.bottom .wide { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .5rem 1rem }
.borrowed :is(h1, h2, p, summary, small) { unicode-bidi: plaintext; text-align: right }
.borrowed :is(.hero, .error) :is(h1, p) { text-align: center }
.borrowed [dir=ltr], .borrowed [dir=ltr] :is(h1, h2, p) { text-align: left }

@media screen and (prefers-color-scheme: dark) {
.hero { background: var(--kb-tint); color: var(--kb-ink) }
.hero .search { border: 1px solid var(--kb-line) }
.hero .search:has(input:focus) { outline-color: var(--kb-accent) }
}
@media (max-width: 44rem) { .top .search { flex-basis: 100%; order: 3 } }
@media screen and (min-width: 60rem) {
.reading:has(.contents) { grid-template-columns: minmax(0, 1fr) 16rem; column-gap: 4rem }
.reading > * { grid-column: 1 }
.reading .contents { position: sticky; top: 1.5rem; grid-area: 1 / 2 / span 3; align-self: start; max-height: calc(100vh - 3rem); margin-top: 1.2rem; padding-block: 0; border-inline-start: 1px solid var(--kb-line); border-radius: 0; background: none; overflow-y: auto }
}
@page { margin: 18mm }
@media print {
html { font-size: 10.5pt }
body, .reading { display: block; min-height: 0 }
main { padding: 0 }
.wide, .narrow { max-width: none; padding-inline: 0 }
.top { border-top: 0; print-color-adjust: exact }
.skip, .search, .languages, .crumbs, .contents, .afterword, .pager, .bottom, .facts button { display: none }
.address { display: block; flex-basis: 100%; overflow-wrap: anywhere }
}
`;
