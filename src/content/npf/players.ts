import { unescape } from 'node:querystring';
import type { PlayerBlock } from './blocks.js';

type Player = [PlayerBlock['type'], PlayerBlock['provider'], RegExp, (...groups: string[]) => string];

/** Each pattern is tried on a frame's decoded address, followed by what the frame holds for old browsers. */
const PLAYERS: Player[] = [
  [
    'video',
    'youtube',
    /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:embed\/|v\/|shorts\/|watch\?v=)|youtu\.be\/)(?!videoseries)([\w-]+)[?&#/ ]/,
    (id) => `https://www.youtube.com/watch?v=${id}`,
  ],
  [
    'video',
    'vimeo',
    /^https?:\/\/(?:player\.vimeo\.com\/video|(?:www\.)?vimeo\.com)\/(\d+)(?:\?(?:\S*&)?h=(\w+))?/,
    (id, key) => `https://vimeo.com/${id}${key ? `/${key}` : ''}`,
  ],
  [
    'audio',
    'spotify',
    /^https?:\/\/(?:open|embed)\.spotify\.com\/\S*?\b(track|album|playlist|episode|show|artist)[/:](\w+)/,
    (kind, id) => `https://open.spotify.com/${kind}/${id}`,
  ],
  // A player that only names a track's number does not tell the address of its page, nor does one with a secret token.
  [
    'audio',
    'soundcloud',
    /^(?!\S*secret_token)(?:https?:\/\/w\.soundcloud\.com\/\S*?url=)?https?:\/\/(?:www\.)?(soundcloud\.com\/[\w/-]+)/,
    (page) => `https://${page}`,
  ],
  [
    'audio',
    'bandcamp',
    /^(?:https?:\/\/bandcamp\.com\/[^]{0,1000}?)?https?:\/\/([\w-]+\.bandcamp\.com\/(?:album|track)\/[\w-]+)/,
    (page) => `https://${page}`,
  ],
];

/** The block that plays what a frame shows, if Tumblr has one. */
export function playerAt(url: string, inside: string): PlayerBlock | undefined {
  for (const [type, provider, pattern, addressOf] of PLAYERS) {
    const [match, ...groups] = pattern.exec(`${unescape(url)} ${inside}`) ?? [];
    if (match) return { type, provider, url: addressOf(...groups) };
  }
  return undefined;
}
