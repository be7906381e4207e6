export const isOwnFile = (source: string): boolean =>
  URL.canParse(source, location.href) && new URL(source, location.href).origin === location.origin;

export const isSecureAddress = (source: string): boolean =>
  URL.canParse(source) && new URL(source).protocol === 'https:';

/** The back office loads nothing from other hosts, so a video that is hosted elsewhere becomes a link. */
export function withVideoLinks(html: string): string {
  const template = document.createElement('template');
  template.innerHTML = html;
  for (const video of template.content.querySelectorAll('iframe, video')) {
    const source = video.getAttribute('src') ?? '';
    if (isOwnFile(source)) continue;

    const link = Object.assign(document.createElement('a'), { className: 'video-card' });
    link.append([video.getAttribute('title'), source].filter(Boolean).join(' · '));
    if (isSecureAddress(source)) Object.assign(link, { href: source, target: '_blank', rel: 'noreferrer' });
    video.replaceWith(link);
  }
  return template.innerHTML;
}
