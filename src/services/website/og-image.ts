import { readBody } from './body.js';
import { MAX_PAGE_BYTES } from './limits.js';
import { parsePage } from './page.js';

/** The absolute address of a page's `og:image`. A page that is too large, or breaks off, has none. */
export async function readOgImage(response: Response, url: string): Promise<string | undefined> {
  const html = await readBody(response, MAX_PAGE_BYTES).catch(() => undefined);
  return html && parsePage(html, response.url || url).image;
}
