const YOUTUBE = 'https://www.youtube-nocookie.com/embed/';
const VIMEO = 'https://player.vimeo.com/video/';

/** `90`, `90s` or `1m30s`, in seconds. */
function secondsOf(time: string | null): number {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d{1,2})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time ?? '') ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function youTubePlayer(id: string | null | undefined, query: URLSearchParams): string | null {
  if (!id || !/^[\w-]{11}$/.test(id)) return null;
  const start = Math.min(secondsOf(query.get('start') ?? query.get('t')), 999_999);
  return `${YOUTUBE}${id}${start > 0 ? `?start=${start}` : ''}`;
}

function vimeoPlayer({ pathname, searchParams }: URL): string | null {
  const [, id, inPath] =
    /^(?:\/video|\/channels\/[\w-]+|\/groups\/[\w-]+\/videos)?\/(\d{1,12})(?:\/(\w+))?\/?$/.exec(pathname) ??
    [];
  // An unlisted video plays only with this key.
  const key = (inPath ?? searchParams.get('h'))?.match(/^[0-9a-f]{6,20}$/)?.[0];
  return id ? `${VIMEO}${id}${key ? `?h=${key}` : ''}` : null;
}

/** The player for a link to YouTube or Vimeo. It is built from the video's id, so nothing else gets through. */
export function playerAddress(link: string): string | null {
  if (!URL.canParse(link)) return null;
  const url = new URL(link);
  if (url.protocol !== 'https:' && url.protocol !== 'http:') return null;

  switch (url.hostname.replace(/^(?:www|m|player)\./, '')) {
    case 'youtu.be':
      return youTubePlayer(url.pathname.split('/')[1], url.searchParams);
    case 'youtube.com':
    case 'youtube-nocookie.com':
      return youTubePlayer(
        /^\/(?:embed|shorts|live)\/([^/]+)/.exec(url.pathname)?.[1] ?? url.searchParams.get('v'),
        url.searchParams,
      );
    case 'vimeo.com':
      return vimeoPlayer(url);
    default:
      return null;
  }
}

export const isPlayer = (source: string): boolean => source.startsWith(YOUTUBE) || source.startsWith(VIMEO);

export const isVideoLink = (link: string): boolean =>
  playerAddress(link) !== null || /\.(?:mp4|webm)(?:[?#]|$)/i.test(link);
