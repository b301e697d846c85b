import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { MAX_PARALLEL_REQUESTS, MEGABYTE } from '../../../src/services/website/limits.js';
import { redirect, status, Website } from '../../support/website.js';
import { clientAt, ioFor, ORIGIN, ROOT } from './support.js';

function clientOf(overrides, root = ROOT) {
  const site = Object.assign(new Website(ORIGIN), { overrides });
  return { site, client: clientAt(root, ioFor(site)) };
}

describe('redirects', () => {
  test('one within the site is followed', async () => {
    const { client } = clientOf({ '/a': redirect('/a/'), '/a/': 'Here' });
    expect(await client.get(`${ROOT}a`, MEGABYTE)).toMatchObject({
      kind: 'file',
      url: `${ROOT}a/`,
      bytes: Buffer.from('Here'),
    });
  });

  test.each(['https://other.test/a', '//other.test/a', `${ORIGIN}:8443/a`, `${ORIGIN}@other.test/`, 'file:///a'])(
    'one to %s is not',
    async (target) => {
      const { site, client } = clientOf({ '/a': redirect(target) });
      expect(await client.get(`${ROOT}a`, MEGABYTE)).toMatchObject({
        kind: 'refused',
        why: expect.stringMatching(/away from/),
      });
      expect(site.calls).toEqual([`${ROOT}a`]);
    },
  );

  test('one that only adds a slash is spared for the pages that follow', async () => {
    const pages = { '/a': redirect('/a/'), '/a/': 'A', '/b': redirect('/b/'), '/b/': 'B', '/c': 'C' };
    const { site, client } = clientOf(pages);
    const urls = [];
    for (const name of ['a', 'b', 'c']) urls.push((await client.get(ROOT + name, MEGABYTE)).url);
    expect(urls).toEqual([`${ROOT}a/`, `${ROOT}b/`, `${ROOT}c`]);
    expect(site.calls).not.toContain(`${ROOT}b`);
  });

  test('a loop ends', async () => {
    const { site, client } = clientOf({ '/a': redirect('/a') });
    expect((await client.get(`${ROOT}a`, MEGABYTE)).why).toMatch(/more than 5 times/);
    expect(site.calls).toHaveLength(6);
  });

  test.each([
    ['http://tide.test/', ROOT, ROOT],
    [ROOT, 'https://www.tide.test/', 'https://www.tide.test/'],
    ['https://ada.github.test/shore/', ROOT, ROOT],
    [ROOT, `${ROOT}en/`, ROOT],
  ])('the root %s may lead to %s, and then is %s', async (stated, target, root) => {
    const { client } = clientOf({ [stated]: redirect(target), [target]: 'Home' }, stated);
    expect(await client.getHome()).toMatchObject({ letters: 'home' });
    expect(client.root).toBe(root);
  });

  test('a redirect of the root lasts only as long as the site sends it', async () => {
    const elsewhere = 'https://status.host.test/';
    const { site, client } = clientOf({ [ROOT]: redirect(elsewhere), [elsewhere]: 'Back soon' });
    await client.getHome();
    site.overrides = { [ROOT]: 'Home' };
    expect([await client.getHome(), client.root]).toMatchObject([{ url: ROOT, letters: 'home' }, ROOT]);
  });

  test('a root that has shown the site does not move afterwards', async () => {
    const { site, client } = clientOf({ [ROOT]: 'Home' });
    await client.getHome();
    site.overrides = { [ROOT]: redirect('https://status.host.test/') };
    expect([(await client.getHome()).kind, client.root]).toEqual(['refused', ROOT]);
  });

  test.each(['http://localhost/', 'http://127.0.0.1/', 'http://[::1]/', 'http://intranet/'])(
    'the root may not lead to %s',
    async (target) => {
      const { site, client } = clientOf({ '/': redirect(target) });
      expect((await client.getHome()).kind).toBe('refused');
      expect(site.calls).toEqual([ROOT]);
    },
  );
});

test('an address on another origin is not requested', async () => {
  const { site, client } = clientOf({});
  expect((await client.get('https://other.test/', MEGABYTE)).kind).toBe('refused');
  expect(site.calls).toEqual([]);
});

test('a request has a time limit, and says nothing but who asks', async () => {
  let sent;
  const { client } = clientOf({ '/': (_, init) => new Response(String((sent = init))) });
  await client.getHome();
  expect(sent).toEqual({
    headers: { 'user-agent': 'bullhorn-action', 'cache-control': 'no-cache' },
    redirect: 'manual',
    signal: expect.any(AbortSignal),
  });
});

test.each([
  [404, 'absent'],
  [410, 'absent'],
  [403, 'refused'],
  [429, 'down'],
  [503, 'down'],
])('the status %i means %s', async (code, kind) => {
  expect((await clientOf({ '/a': status(code) }).client.get(`${ROOT}a`, MEGABYTE)).kind).toBe(kind);
});

test.each([
  ['bot-check', () => new Response('', { status: 403, headers: { 'cf-mitigated': 'challenge' } })],
  ['bot-check', () => new Response('', { status: 429, headers: { 'x-vercel-mitigated': 'challenge' } })],
  ['login', status(401)],
  ['login', redirect('/users/sign_in')],
  ['login', redirect('https://gate.host.test/?next=https%3A%2F%2Ftide.test%2F')],
])('a %s is called one', async (kind, answer) => {
  const { site, client } = clientOf({ '/': answer });
  expect({ reply: await client.getHome(), calls: site.calls }).toMatchObject({ reply: { kind }, calls: [ROOT] });
});

test('only a few requests are under way at once', async () => {
  let [underWay, most] = [0, 0];
  const slow = async () => {
    most = Math.max(most, ++underWay);
    await new Promise((resolve) => setImmediate(resolve));
    underWay--;
    return new Response('');
  };
  const { client } = clientOf({ '/a': slow });
  await Promise.all(Array.from({ length: 30 }, () => client.get(`${ROOT}a`, MEGABYTE)));
  expect(most).toBe(MAX_PARALLEL_REQUESTS);
});

test.each([
  [1, 'file'],
  [2, 'down'],
])('a request whose connection is closed %i times ends as %s', async (times, kind) => {
  const { site, client } = clientOf({
    '/a': () => {
      if (site.calls.length > times) return new Response('Here');
      throw new TypeError('fetch failed', { cause: { code: 'UND_ERR_SOCKET' } });
    },
  });
  expect(await client.get(`${ROOT}a`, MEGABYTE)).toMatchObject({ kind });
  expect(site.calls).toHaveLength(2);
});

test('a site that has stopped answering is not asked for every page', async () => {
  const { site, client } = clientOf({});
  site.outage = 'unreachable';
  const replies = await Promise.all(Array.from({ length: 100 }, () => client.get(`${ROOT}a`, MEGABYTE)));
  expect(new Set(replies.map(({ kind }) => kind))).toEqual(new Set(['down']));
  expect(site.calls.length).toBeLessThan(10);
});

describe('the size of a reply', () => {
  const PAST_LIMIT = { kind: 'too-large', url: expect.any(String), why: expect.stringMatching(/limit of 1 MB/) };
  const zipped = gzipSync(Buffer.alloc(8 * MEGABYTE, ' '));

  test('one without end is cut off', async () => {
    const endless = () =>
      new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) }));
    expect(await clientOf({ '/a': endless }).client.get(`${ROOT}a`, MEGABYTE)).toEqual(PAST_LIMIT);
  });

  test('a compressed file counts as what it unpacks to', async () => {
    const { client } = clientOf({ '/big.xml.gz': zipped, '/small.xml.gz': gzipSync('<urlset/>') });
    expect(await client.get(`${ROOT}big.xml.gz`, MEGABYTE)).toEqual(PAST_LIMIT);
    expect((await client.get(`${ROOT}small.xml.gz`, MEGABYTE)).bytes.toString()).toBe('<urlset/>');
  });

  test('so does one that was compressed for the transfer', async () => {
    const server = createServer((_, response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(zipped));
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const root = `http://127.0.0.1:${server.address().port}/`;
    const reply = await clientAt(root, { fetch }).get(root, MEGABYTE);
    server.close().closeAllConnections();
    expect(reply).toEqual(PAST_LIMIT);
  });
});

test.each([
  ['a declared encoding', Buffer.from('<meta charset="iso-8859-1">café', 'latin1')],
  ['UTF-8 that is declared as something else', Buffer.from('<meta charset="iso-8859-1">café')],
  ['UTF-8 with a broken byte', Buffer.concat([Buffer.from('\xe3 ', 'latin1'), Buffer.from('crème brûlée, café')])],
  ['an encoding that is declared late', Buffer.from(`${' '.repeat(3000)}<meta charset=macintosh>caf\x8e`, 'latin1')],
  ['Shift_JIS with half a character', Buffer.from('<meta charset=Shift_JIS>\x83\x70\x83\x93\x82 cafe', 'latin1')],
  ['UTF-16', Buffer.from('\ufeffcafé', 'utf16le')],
])('a page in %s is read', async (_, bytes) => {
  expect((await clientOf({ '/': bytes }).client.getHome()).letters).toMatch(/^(ハン|cremebrulee)?cafe$/);
});
