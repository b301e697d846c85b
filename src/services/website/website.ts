import type { Io } from '../../base/io.js';
import { urlKey } from '../../base/url-key.js';
import { ifOnSite } from './addresses.js';
import { SiteClient, type Miss } from './client.js';
import { readContents, type Contents } from './contents.js';
import { MAX_PAGE_BYTES } from './limits.js';
import { parsePage, type WebPage } from './page.js';

/** One published site. It requests each page once, until its contents are read again after a wait. */
export class Website {
  private readonly client: SiteClient;
  private readonly pages = new Map<string, Promise<WebPage | Miss>>();
  private contents?: Contents;

  /** `root` ends in a slash. */
  constructor(
    root: string,
    private readonly io: Io,
  ) {
    this.client = new SiteClient(root, io);
  }

  /** Where the root redirects to, once the contents have been read. */
  get root(): string {
    return this.client.root;
  }

  async readContents(): Promise<Contents | Miss> {
    this.pages.clear();
    this.client.forgetFailures();
    const contents = await readContents(this.client, this.io, this.contents);
    if (!('kind' in contents)) this.contents = contents;
    return contents;
  }

  readonly readPage = (url: string): Promise<WebPage | Miss> => {
    const page = this.pages.get(url) ?? this.followRefresh(url);
    this.pages.set(url, page);
    return page;
  };

  private async followRefresh(url: string): Promise<WebPage | Miss> {
    const page = await this.request(url);
    if ('kind' in page || !page.refreshesTo || urlKey(page.refreshesTo) === urlKey(page.url)) return page;
    const target = ifOnSite(page.refreshesTo, this.root);
    return target ? this.request(target) : { kind: 'refused', why: `${url} redirects away from the site` };
  }

  private async request(url: string): Promise<WebPage | Miss> {
    const reply = await this.client.get(url, MAX_PAGE_BYTES);
    // Only the links of the home page and the blog's page are of use, and they take much room.
    return reply.kind === 'found' ? { ...parsePage(reply.text, reply.url), links: [] } : reply;
  }
}
