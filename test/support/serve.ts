import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Puts a stand-in on loopback. A handler that throws hangs up. */
export async function serve(handle) {
  const server = createServer(async (incoming, outgoing) => {
    try {
      const body = await buffer(incoming);
      const init = { method: incoming.method, headers: incoming.headers, body: body.length > 0 ? body : undefined };
      const response = await handle(new Request(`http://${incoming.headers.host}${incoming.url}`, init));
      outgoing.writeHead(response.status, Object.fromEntries(response.headers));
      outgoing.end(Buffer.from(await response.arrayBuffer()));
    } catch {
      outgoing.destroy();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}
