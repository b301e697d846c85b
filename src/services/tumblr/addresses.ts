/** Where a post is. `blog` is a name such as `tidewrack`, or a custom domain. */
export interface PostAddress {
  blog: string;
  id: string;
}

const TUMBLR_ITSELF = /^(www\.)?tumblr\.com$/;

/** One spelling for each way to name a blog: `Tidewrack`, `tidewrack.tumblr.com`, `www.example.com`. */
export const blogKey = (name: string): string =>
  name
    .toLowerCase()
    .replace(/^www\./, '')
    .replace(/\.tumblr\.com$/, '');

/** Reads `NAME.tumblr.com/post/ID`, `DOMAIN/post/ID`, `tumblr.com/NAME/ID` and `tumblr.com/blog/view/NAME/ID`. */
export function parsePostAddress(address: string): PostAddress | undefined {
  const absolute = address.trim().replace(/^(https?:)?(\/\/)?/i, 'https://');
  if (!URL.canParse(absolute)) return undefined;
  const { hostname, pathname } = new URL(absolute);
  const [, blog = hostname, id] = TUMBLR_ITSELF.test(hostname)
    ? (/^(?:\/blog\/view)?\/@?([\w-]+)(?:\/post)?\/(\d+)/.exec(pathname) ?? [])
    : [undefined, undefined, /^\/post\/(?:private\/)?(\d+)/.exec(pathname)?.[1]];
  return id ? { blog: blogKey(blog), id } : undefined;
}

/** A blog without a theme of its own is shown inside Tumblr's site, where a post's address has no `/post/`. */
export function postUrlOn(blogUrl: string, id: string): string {
  const isInsideTumblr = TUMBLR_ITSELF.test(new URL(blogUrl).hostname);
  return `${blogUrl.replace(/\/$/, '')}/${isInsideTumblr ? '' : 'post/'}${id}`;
}
