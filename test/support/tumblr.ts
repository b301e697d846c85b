import { createHash } from 'node:crypto';
import { DAY } from './articles.js';
import { npfProblems } from './npf-rules.js';
import { verified } from './signature.js';
import { ON_STORING } from './tumblr-unknowns.js';

export const BLOG = 'tidewrack';
export const SECRETS = {
  TUMBLR_CONSUMER_KEY: 'key-0f3a9c71',
  TUMBLR_CONSUMER_SECRET: 'consumer-secret-5be2',
  TUMBLR_OAUTH_TOKEN: 'token-77d1e04b',
  TUMBLR_OAUTH_TOKEN_SECRET: 'token-secret-c9a4',
};

const success = (response, status = 200) => Response.json({ meta: { status }, response }, { status });
export const failure = (status, code = 0, headers = {}) =>
  Response.json({ meta: { status }, response: [], errors: [{ code, detail: 'No.' }] }, { status, headers });
export const hangUp = () => {
  throw new TypeError('fetch failed', { cause: new Error('other side closed') });
};

const wrapped = (url) => (url?.startsWith('http') ? `https://href.li/?${url}` : url);
function typeOf({ content }) {
  const kinds = content.map(({ type, subtype }) => (subtype === 'quote' ? subtype : type));
  if (content.filter(({ subtype }) => subtype === 'chat').length > 1) kinds.push('chat');
  return ['video', 'image', 'audio', 'quote', 'chat', 'link']
    .find((type) => kinds.includes(type))
    ?.replace('image', 'photo');
}
const tagsFrom = (text = '') =>
  [...text.replace(/ *"[^"]*"/g, '').split(','), ...(text.match(/(?<=")[^",]+(?=")/g) ?? [])].filter(Boolean);
const LISTING_DELAY = 2500;
const ODD_POST = { id_string: '7', content: [{ type: 'text', text: null, formatting: {} }], tags: 2024 };

/** A stand-in for one blog on Tumblr. It checks signatures and NPF, and an edit resets whatever it leaves out. */
export class Tumblr {
  posts = [];
  calls = [];
  uploads = [];
  /** Given each call and a function that carries it out, it may answer in Tumblr's place. */
  interfere;
  /** Given an upload's bytes, or the address of an image or a video. */
  refusesImage = () => false;
  /** The switches of `tumblr-unknowns.ts`. */
  unknowns = {};
  hasTheme = true;
  /** What is left of the account's daily limits. It is only reported. */
  left = { posts: 250, photos: 250 };
  /** These are enforced. */
  uploadsLeft = Infinity;
  roomInQueue = Infinity;
  callback;
  /** If set, any other callback is refused. */
  registeredCallback;
  #nonces = new Set();
  #nextId = 790_000_000_000_000_001n;

  constructor(public now = Date.now) {}

  get writes() {
    return this.calls.filter(({ method }) => method !== 'GET');
  }

  add(fields) {
    const post = { id: String((this.#nextId += 31n)), state: 'published', time: this.now(), tags: [], ...fields };
    this.posts.push(post);
    return post;
  }

  addLink(url, fields = {}) {
    return this.add({ content: [{ type: 'link', url, title: 'An old title' }], ...fields });
  }

  /** Posts that have nothing to do with the site, spread over the last `days`. Every fiftieth is a link. */
  addNoise(count, days, fields = {}) {
    for (let n = 1; n <= count; n++) {
      const block = n % 50 ? { type: 'text', text: `Aside ${n}` } : { type: 'link', url: `https://far.example/${n}` };
      this.add({ content: [block], time: this.now() - 60_000 - ((count - n) * days * DAY) / count, ...fields });
    }
  }

  /** Answers the next `times` calls that match with `reply()`; with `afterActing`, having carried them out. */
  fail(pattern, reply, { times = 1, afterActing = false } = {}) {
    this.interfere = async (call, act) => {
      if (!pattern.test(`${call.method} ${call.path}`) || times-- <= 0) return undefined;
      if (afterActing) await act();
      return reply();
    };
  }

  handle = async (request) => {
    const url = new URL(request.url);
    const call = { method: request.method, path: url.pathname + url.search, time: this.now() };
    this.calls.push(call);
    const act = () => this.#answer(request, url);
    return (await this.interfere?.(call, act)) ?? act();
  };

  async #answer(request, url) {
    if (url.pathname.startsWith('/oauth/')) return this.#oauth(request, url);
    const type = request.headers.get('content-type') ?? '';
    const form = new URLSearchParams(type.includes('urlencoded') ? await request.text() : '');
    const oauth = verified(request, form, SECRETS.TUMBLR_CONSUMER_SECRET, SECRETS.TUMBLR_OAUTH_TOKEN_SECRET);
    if (oauth?.oauth_token !== SECRETS.TUMBLR_OAUTH_TOKEN || this.#nonces.has(oauth.oauth_nonce)) return failure(401);
    this.#nonces.add(oauth.oauth_nonce);
    if (url.pathname === '/v2/user/info') return success({ user: { blogs: [{ name: BLOG }] } });
    if (url.pathname === '/v2/user/limits') {
      const limit = (name) => ({ remaining: this.left[name], reset_at: Math.floor((this.now() + DAY) / 1000) });
      return success({ user: { posts: limit('posts'), photos: limit('photos') } });
    }

    const [, blog, route] = /^\/v2\/blog\/([^/]+)(.*)/.exec(url.pathname);
    if (blog.replace('.tumblr.com', '') !== BLOG) return failure(404);
    const id = /\d+$/.exec(route)?.[0] ?? form.get('id');
    const post = this.posts.find((one) => one.id === id);
    if (id && !post) return failure(404);
    if (request.method === 'GET') {
      if (post) return success(this.#shown(post));
      const query = Object.fromEntries(url.searchParams);
      if (query.before && query.offset) return failure(400);
      const posts = this.#listing(route, query).map((one) => this.#shown(one));
      if (this.unknowns.listsAnOddPost && route === '/posts' && !query.before && !query.offset) posts.unshift(ODD_POST);
      const total = this.unknowns.countsAllPostsInTotal ? this.posts.length : posts.length;
      const address = this.hasTheme ? `https://${BLOG}.tumblr.com/` : `https://www.tumblr.com/blog/view/${BLOG}`;
      return success({ blog: { url: address }, posts, total_posts: total });
    }
    if (route === '/post/delete') {
      this.posts.splice(this.posts.indexOf(post), 1);
      return success({ id_string: id });
    }
    if (Boolean(post?.legacy) !== (route === '/post/edit')) return failure(400, 8001);
    if (post?.legacy) return this.#editLegacy(post, form);
    if (!type.includes('multipart')) return this.#save(post, await request.json());
    if (post && this.unknowns.refusesUploadsInEdits) return failure(400, 5002);
    const bytes = Buffer.from(await request.arrayBuffer());
    const isTyped = /^[^\r]*\r\n.*name="json"\r\ncontent-type: application\/json/i.test(
      bytes.toString('latin1', 0, 300),
    );
    if (this.unknowns.refusesUntypedJsonPart && !isTyped) return failure(400);
    const parts = await new Response(bytes, { headers: { 'content-type': type } }).formData();
    return this.#save(post, JSON.parse(parts.get('json')), parts);
  }

  #listing(route, { before = Infinity, before_id: beforeId, offset = 0, type, tag }) {
    const isListed = ({ madeAt = 0 }) => !this.unknowns.listsNewPostsLate || this.now() >= madeAt + LISTING_DELAY;
    const inState = (...states) => this.posts.filter((post) => states.includes(post.state) && isListed(post));
    const showsPrivate = !(this.unknowns.filtersOutPrivatePosts && (type || tag));
    if (route === '/posts/queue') return inState('queue').slice(+offset, +offset + 20);
    if (route === '/posts/draft') {
      const drafts = inState('draft').filter(({ id }) => !beforeId || id < beforeId);
      return drafts.reverse().slice(0, 20);
    }
    const second = ({ time }) => Math.floor(time / 1000);
    const posts = inState('published', showsPrivate && 'private')
      .filter((post) => second(post) < +before && (!type || typeOf(post) === type))
      .filter((post) => !tag || post.tags.some((one) => one.toLowerCase() === tag.toLowerCase()))
      .reverse()
      .sort((a, b) => (b.pinned ?? 0) - (a.pinned ?? 0) || second(b) - second(a));
    return posts.slice(+offset, +offset + 20);
  }

  #shown(post) {
    const show = (block) => ({
      ...block,
      ...(block.type === 'link' && { url: wrapped(block.url), display_url: block.url }),
      formatting: block.formatting?.map((span) => ({ ...span, url: wrapped(span.url) })),
    });
    return {
      id: Number(post.id),
      id_string: post.id,
      post_url: `https://${BLOG}.tumblr.com/post/${post.id}`,
      timestamp: Math.floor(post.time / 1000),
      state: post.state === 'queue' ? 'queued' : post.state,
      tags: post.tags,
      slug: post.slug,
      source_url: wrapped(post.source),
      content: post.content.map(show),
      layout: post.layout ?? [],
      trail: post.reblog ? [{ content: [] }] : [],
      is_pinned: post.pinned,
      original_type: post.legacy ?? 'regular',
      should_open_in_legacy: Boolean(post.legacy),
      ...(post.publishOn && { queued_state: 'scheduled', scheduled_publish_time: post.publishOn / 1000 }),
    };
  }

  async #save(post, fields, parts) {
    const identifiers = [...(parts?.keys() ?? [])].filter((name) => name !== 'json');
    if (npfProblems(fields.content, fields.layout, identifiers).length > 0) return failure(400, 8001);
    const { unknowns } = this;
    if (unknowns.refusesFieldsOfReplies && JSON.stringify(fields).includes('original_dimensions_missing'))
      return failure(400, 8001);
    for (const card of fields.content.filter(({ poster }) => poster?.[0].identifier)) {
      if (unknowns.refusesUploadedPosters) return failure(400);
      if (unknowns.dropsUploadedPosters) delete card.poster;
    }
    const badMedia = unknowns.answersBadMediaWith500 ? failure(500) : failure(400, 8005);
    if (fields.content.some(({ type, url }) => /video|audio/.test(type) && url && this.refusesImage(url)))
      return badMedia;
    if (identifiers.length > this.uploadsLeft) return failure(403, 8004);
    const isQueueFull = this.posts.filter(({ state }) => state === 'queue').length >= this.roomInQueue;
    if (!post && fields.state === 'queue' && isQueueFull) return failure(403, 8022);
    if (Date.parse(fields.publish_on) <= this.now()) return failure(400);
    const media = fields.content.flatMap((block) => block.media ?? block.poster ?? []);
    const uploads = [];
    for (const one of media.filter(({ url }) => !url?.includes('media.tumblr.com'))) {
      const source = one.identifier ? Buffer.from(await parts.get(one.identifier).arrayBuffer()) : one.url;
      if (this.refusesImage(source)) return badMedia;
      if (one.identifier) uploads.push(source);
      delete one.identifier;
      one.url = hostedAt(source);
      if (unknowns.refusesFieldsOfReplies) one.original_dimensions_missing = true;
    }
    this.uploads.push(...uploads);
    this.uploadsLeft -= uploads.length;
    const staysPublic = unknowns.keepsPublishedPostsPublic && post?.state === 'published' && fields.state === 'private';
    const saved = Object.assign(post ?? this.add({ madeAt: this.now() }), {
      content: fields.content,
      layout: fields.layout,
      state: staysPublic ? 'published' : (fields.state ?? 'published'),
      time: fields.date ? Date.parse(fields.date) : this.now(),
      tags: tagsFrom(fields.tags),
      source: fields.source_url,
      slug: fields.slug,
      publishOn: fields.publish_on && Date.parse(fields.publish_on),
    });
    for (const [name, change] of Object.entries(ON_STORING)) if (unknowns[name]) change(saved);
    return success({ id: saved.id }, post ? 200 : 201);
  }

  #editLegacy(post, form) {
    const plain = (name) =>
      form.get(name).replace(/<.*?>/g, '').replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
    if (form.has('url')) Object.assign(post.content[0], { url: form.get('url'), title: plain('title') });
    if (form.has('excerpt')) post.content[0].description = plain('excerpt');
    if (form.has('description'))
      post.content = [post.content[0], ...(plain('description') ? [{ type: 'text', text: plain('description') }] : [])];
    post.tags = form.get('tags').split(',').filter(Boolean);
    post.state = form.get('state') ?? 'published';
    post.time = Date.parse(form.get('date'));
    return success({ id_string: post.id });
  }

  #oauth(request, url) {
    const isFirstLeg = url.pathname === '/oauth/request_token';
    const oauth = verified(request, [], SECRETS.TUMBLR_CONSUMER_SECRET, isFirstLeg ? '' : 'passing-secret');
    if (!oauth || (!isFirstLeg && oauth.oauth_verifier !== 'proof')) return failure(401);
    if (!isFirstLeg) {
      const { TUMBLR_OAUTH_TOKEN: token, TUMBLR_OAUTH_TOKEN_SECRET: secret } = SECRETS;
      return new Response(`oauth_token=${token}&oauth_token_secret=${secret}`);
    }
    this.callback = oauth.oauth_callback ?? this.registeredCallback;
    if (this.callback !== (this.registeredCallback ?? this.callback))
      return new Response('Disallowed', { status: 400 });
    return new Response('oauth_token=passing&oauth_token_secret=passing-secret&oauth_callback_confirmed=true');
  }
}

/** Where the stand-in keeps an image, given its bytes or its address. */
export const hostedAt = (source) =>
  `https://64.media.tumblr.com/${createHash('sha1').update(source).digest('hex')}.png`;
