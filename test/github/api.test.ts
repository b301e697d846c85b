import nock from 'nock';
import { afterEach, expect, test, vi } from 'vitest';
import { connect } from '../../src/github/api.js';

// An Enterprise Server's, whose address has a path.
const API = 'http://127.0.0.1:1/api/v3';
vi.stubEnv('GITHUB_API_URL', API);
const api = connect('ghs_t', 'octo/blog', { fetch: (...args) => fetch(...args), sleep: async () => {} });
afterEach(() => nock.cleanAll());

test('a read goes to the server of the run with its token, and is retried after a 502', async () => {
  const server = nock(API, { reqheaders: { authorization: 'token ghs_t' } });
  server.get('/repos/octo/blog/x').reply(502).get('/repos/octo/blog/x').reply(200, [1]);
  expect(await api('GET', '{repository}/x')).toEqual([1]);
});

test('a write is not retried, since it may have been carried out', async () => {
  nock(API).post('/repos/octo/blog/x').reply(502).post('/repos/octo/blog/x').reply(201, {});
  await expect(api('POST', '{repository}/x', {})).rejects.toMatchObject({ status: 502 });
});
