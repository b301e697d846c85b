import * as v from 'valibot';
import type { Io } from '../../base/io.js';
import { field, textField } from '../../base/unknown.js';
import { missingAccess, type Settings } from '../../settings.js';
import { blogKey, parsePostAddress, postUrlOn } from './addresses.js';
import { encodeLegacyLink, encodePost, type LegacyLink } from './encode.js';
import { isNotFound } from './failures.js';
import type { Upload } from './media.js';
import { readPage, readPost } from './page.js';
import { idSchema, type Post, type PostFields } from './post.js';
import { API_ORIGIN, Transport } from './transport.js';

export const PAGE_SIZE = 20;

export type Query = Record<string, string | number | undefined>;

/** Undefined if the blog's name or a secret is missing. */
export function openBlog(settings: Settings, io: Io): Blog | undefined {
  if (missingAccess(settings).length > 0) return undefined;
  return new Blog(new Transport(settings.apiUrl ?? API_ORIGIN, settings.credentials, io), settings.blog);
}

/** The routes of one blog. */
export class Blog {
  private readonly path: string;
  private address: string;

  constructor(
    private readonly transport: Transport,
    private readonly name: string,
  ) {
    this.path = `/blog/${name}`;
    this.address = `https://${name.includes('.') ? name : `${name}.tumblr.com`}/`;
  }

  postUrl(id: string): string {
    return postUrlOn(this.address, id);
  }

  isCalled(name: string): boolean {
    return [blogKey(this.name), parsePostAddress(this.postUrl('0'))?.blog].includes(blogKey(name));
  }

  list(route: '/posts' | '/posts/draft' | '/posts/queue', query: Query): Promise<Post[]> {
    // An empty parameter has been known to cause a 401.
    const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
    const search = given.map(([name, value]) => `&${name}=${encodeURIComponent(value!)}`).join('');
    return this.transport.call({
      method: 'GET',
      path: `${this.path}${route}?npf=true${search}`,
      read: (response) => {
        // A blog named by its `t:` id shows its address only here.
        const address = textField(response, 'blog', 'url');
        if (address && /^https?:/.test(address) && URL.canParse(address)) this.address = address;
        return readPage(response);
      },
    });
  }

  get(id: string): Promise<Post> {
    const read = (response: unknown): Post | undefined =>
      field(response, 'content') === undefined ? undefined : readPost(Object.assign({ id_string: id }, response));
    return this.transport.call({ method: 'GET', path: `${this.path}/posts/${id}`, read });
  }

  /** Undefined if this blog has no such post. */
  async find(id: string): Promise<Post | undefined> {
    try {
      return await this.get(id);
    } catch (error) {
      if (isNotFound(error)) return undefined;
      throw error;
    }
  }

  /** Resolves to the new post's id. `lookForId` is asked whenever it is not clear whether the post was made. */
  async create(fields: PostFields, uploads: Upload[], lookForId: () => Promise<string | undefined>): Promise<string> {
    return this.transport.call({
      method: 'POST',
      path: `${this.path}/posts`,
      ...encodePost(fields, uploads),
      read: (response) => [field(response, 'id_string'), field(response, 'id')].find((id) => v.is(idSchema, id)),
      lookForResult: lookForId,
    });
  }

  async edit(id: string, fields: PostFields, uploads: Upload[], { onlyAddsMedia = false } = {}): Promise<void> {
    const path = `${this.path}/posts/${id}`;
    await this.transport.call({
      method: 'PUT',
      path,
      ...encodePost(fields, uploads),
      onlyAddsMedia,
      read: confirmation,
    });
  }

  async editLegacyLink(id: string, fields: PostFields, link?: LegacyLink): Promise<void> {
    await this.postForm('/post/edit', encodeLegacyLink(id, fields, link));
  }

  async delete(id: string): Promise<void> {
    try {
      await this.postForm('/post/delete', { id });
    } catch (error) {
      // An earlier attempt whose answer was lost may have done it.
      if (!isNotFound(error)) throw error;
    }
  }

  private postForm(route: string, form: Record<string, string>): Promise<true> {
    return this.transport.call({ method: 'POST', path: this.path + route, form, read: confirmation });
  }
}

const confirmation = (response: unknown): true | undefined => (response === undefined ? undefined : true);
