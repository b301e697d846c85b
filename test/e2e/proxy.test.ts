import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { jekyllPost } from '../support/articles.js';
import { jekyllBlog } from './blog.js';

/** A proxy that tunnels to loopback alone, and notes where to. */
async function startProxy() {
  const origins = new Set();
  const server = createServer().listen(0, '127.0.0.1');
  server.on('connect', ({ url }, client) => {
    origins.add(`http://${url}`);
    const far = connect(Number(url.split(':')[1]), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    for (const socket of [client, far]) socket.on('error', () => {});
    client.pipe(far).pipe(client);
  });
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { address: `127.0.0.1:${server.address().port}`, origins };
}

test('calls to Tumblr and GitHub go through the proxy, unless no_proxy names them', async () => {
  const [blog, proxy] = [await jekyllBlog(), await startProxy()];
  const push = (name, env) => blog.push(jekyllPost(name, Date.now()).file(), { env });

  const direct = await push('rye', { HTTP_PROXY: `http://${proxy.address}`, no_proxy: '127.0.0.1' });
  expect([direct.outcomes, proxy.origins]).toEqual([['created'], new Set()]);

  const proxied = await push('spelt', { http_proxy: proxy.address });
  expect([proxied.outcomes, proxy.origins]).toEqual([['created'], new Set([blog.tumblrUrl, blog.githubUrl])]);
});
