import nock from 'nock';
import { afterEach, expect, test, vi } from 'vitest';
import { connect } from '../../../src/services/github/api.js';

// An Enterprise Server's, whose address has a path.
const API = 'http://127.0.0.1:1/api/v3';
vi.stubEnv('GITHUB_API_URL', API);
let time = 0;
const sleep = async (milliseconds) => void (time += milliseconds);
const api = connect('ghs_t', 'octo/blog', { fetch: (...args) => fetch(...args), now: () => time, sleep });
afterEach(() => {
  nock.cleanAll();
  time = 0;
});

test('a read goes to the server of the run with its token, and is retried after a 502', async () => {
  const server = nock(API, { reqheaders: { authorization: 'token ghs_t' } });
  server.get('/repos/octo/blog/x').reply(502).get('/repos/octo/blog/x').reply(200, [1]);
  expect(await api('GET', '{repository}/x')).toEqual([1]);
});

test('a write is not retried, since it may have been carried out', async () => {
  nock(API).post('/repos/octo/blog/x').reply(502).post('/repos/octo/blog/x').reply(201, {});
  await expect(api('POST', '{repository}/x', {})).rejects.toMatchObject({ status: 502 });
});

test('an outage is given up after four attempts', async () => {
  nock(API).get('/repos/octo/blog/x').times(4).reply(503).get('/repos/octo/blog/x').reply(200, []);
  await expect(api('GET', '{repository}/x')).rejects.toMatchObject({ status: 503, isForbidden: false });
  expect([time, nock.pendingMocks().length]).toEqual([12_000, 1]);
});

test.each([
  [403, { 'retry-after': '60' }, 60],
  [429, { 'retry-after': '5' }, 5],
  [403, { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '20' }, 20],
])('after a %i with %j, even a write is sent again %i s later', async (status, headers, seconds) => {
  nock(API).post('/repos/octo/blog/x').reply(status, {}, headers).post('/repos/octo/blog/x').reply(201, [1]);
  expect([await api('POST', '{repository}/x', {}), time]).toEqual([[1], seconds * 1000]);
});

test.each([
  ['an hourly limit', false, 'Forbidden', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '3000' }],
  ['a limit that names no time', false, 'You have exceeded a secondary rate limit', {}],
  ['a missing permission', true, 'Resource not accessible by integration', { 'x-ratelimit-remaining': '998' }],
])('a 403 for %s is not retried, and is a matter of permissions: %s', async (_, isForbidden, message, headers) => {
  nock(API).get('/repos/octo/blog/x').reply(403, { message }, headers);
  await expect(api('GET', '{repository}/x')).rejects.toMatchObject({ status: 403, isForbidden });
  expect(time).toBe(0);
});

test("a proxy's 403 page is an outage, and no missing permission", async () => {
  nock(API).get('/repos/octo/blog/x').times(4).reply(403, '<html>Blocked</html>', { 'content-type': 'text/html' });
  await expect(api('GET', '{repository}/x')).rejects.toMatchObject({ isForbidden: false });
});
