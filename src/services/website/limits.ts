import { MINUTE, SECOND } from '../../base/time.js';

// Nothing that a site sends is trusted. Each limit is well above what real blogs have.

export const MEGABYTE = 2 ** 20;

/** Sizes count after decompression. The sitemap protocol allows 50 MB, and a page with inlined pictures can be large. */
export const MAX_LIST_BYTES = 50 * MEGABYTE;
export const MAX_PAGE_BYTES = 25 * MEGABYTE;

/** For one address, from the request to the last byte of the reply. */
export const MAX_REPLY_TIME = 20 * SECOND;
/** For finding and reading all the feeds and sitemaps once. */
export const MAX_LISTING_TIME = 2 * MINUTE;

export const MAX_REDIRECTS = 5;
export const MAX_PARALLEL_REQUESTS = 4;
/** For finding the feeds and the sitemap. The sitemaps that an index names are counted apart. */
export const MAX_SEARCH_REQUESTS = 20;
export const MAX_SITEMAPS = 50;
/** An index of indexes of sitemaps has a depth of three. */
export const MAX_SITEMAP_DEPTH = 3;
export const MAX_ADDRESSES = 200_000;
/** Browsers give up on deeper elements too. */
export const MAX_NESTING = 512;
