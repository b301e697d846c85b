import type { VideoBlock } from './blocks.js';

const YOUTUBE =
  /^https?:\/\/(?:(?:www\.|m\.)?youtube(?:-nocookie)?\.com\/(?:embed\/|v\/|shorts\/|watch\?v=)|youtu\.be\/)([\w-]+)(?:[?&#/]|$)/;
const VIMEO = /^https?:\/\/(?:player\.vimeo\.com\/video|(?:www\.)?vimeo\.com)\/(\d+)(?:\?(?:.*&)?h=(\w+))?/;

/** The block that plays what a frame shows, if Tumblr has one. */
export function playerAt(url: string): VideoBlock | undefined {
  const [, youtube] = YOUTUBE.exec(url) ?? [];
  if (youtube && youtube !== 'videoseries') {
    return { type: 'video', provider: 'youtube', url: `https://www.youtube.com/watch?v=${youtube}` };
  }
  const [, vimeo, key] = VIMEO.exec(url) ?? [];
  if (!vimeo) return undefined;
  return { type: 'video', provider: 'vimeo', url: `https://vimeo.com/${vimeo}${key ? `/${key}` : ''}` };
}
