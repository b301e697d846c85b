import nock from 'nock';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { realIo } from '../../../src/base/io.js';
import { Blog } from '../../../src/services/tumblr/blog.js';
import { API_ORIGIN, Transport } from '../../../src/services/tumblr/transport.js';

const KEYS = { consumerKey: 'the-key', consumerSecret: 'the-secret', token: 'the-token', tokenSecret: 'its-secret' };
const io = { ...realIo({ progress: () => {} }), sleep: async () => {} };
const blog = () => new Blog(new Transport(API_ORIGIN, KEYS, io), 'shore');
const listing = () => nock(API_ORIGIN).get('/v2/blog/shore/posts').query({ npf: 'true' });

beforeAll(() => nock.disableNetConnect());
afterEach(() => nock.cleanAll());

test('a post keeps an id past 2^53, and its links come unwrapped', async () => {
  const link = {
    type: 'link',
    url: 'https://t.umblr.com/redirect?z=https%3A%2F%2Fa.example%2F%3Fq%3D1&t=x',
    title: null,
  };
  listing()
    .matchHeader('user-agent', 'bullhorn-action')
    .matchHeader('authorization', /^OAuth .*oauth_signature=/)
    .reply(200, { response: { posts: [{ id_string: '790000000000000001', timestamp: 5, content: [link] }] } });
  expect(await blog().list('/posts', { before: undefined })).toMatchObject([
    { id: '790000000000000001', content: [{ url: 'https://a.example/?q=1' }] },
  ]);
});

test('a page whose only post is in an old shape is still a page', async () => {
  listing().reply(200, { response: { posts: [{ id_string: '5', type: 'text', body: '<p>Hi</p>', timestamp: 1 }] } });
  expect(await blog().list('/posts', {})).toMatchObject([{ id: '5', kind: 'malformed' }]);
});

test.each([
  ['a page', '<html></html>'],
  ['no posts', { response: {} }],
  ['a post without its id', { response: { posts: [{ id: 1, timestamp: 5, content: [] }] } }],
  ['a post without blocks', { response: { posts: [{ id_string: '1', timestamp: 5, type: 'link' }] } }],
])('%s is not taken for an empty blog', async (_, body) => {
  listing().times(5).reply(200, body);
  await expect(blog().list('/posts', {})).rejects.toThrow('not with a list of posts');
});

test.each([
  [{ errors: [{ title: 'Bad Request', code: 8001, detail: 'Too long.' }] }, '400.8001 (Too long)'],
  [{ response: { errors: ['Nice try'] } }, '400 (Nice try)'],
  [{ response: { errors: { state: 'Unknown state' } } }, '400 (Unknown state)'],
  ['<h1>Oops</h1>', 'answered 400.'],
  [{ errors: ['Bad token the-token'] }, 'Bad token ***'],
])('an error is read in each of its shapes, and quotes no secret (%#)', async (body, expected) => {
  listing().reply(400, body);
  await expect(blog().list('/posts', {})).rejects.toThrow(expected);
});

test.each([
  [401, /secrets are not swapped/],
  [404, /tumblr-blog/],
])('a %i says what to check', async (status, advice) => {
  listing().reply(status, {});
  await expect(blog().list('/posts', {})).rejects.toThrow(advice);
});

test('a delete whose first answer was lost has still succeeded', async () => {
  const scope = nock(API_ORIGIN)
    .post('/v2/blog/shore/post/delete', 'id=7')
    .reply(502)
    .post(/delete/)
    .reply(404, {});
  await blog().delete('7');
  expect(scope.isDone()).toBe(true);
});
