import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Problem } from '../base/errors.js';
import { MINUTE } from '../base/time.js';
import type { Keyboard } from './keyboard.js';
import { say } from './terminal.js';

const WAIT_MINUTES = 10;
const TRY_AGAIN = 'Run `bullhorn auth` again and choose Allow';

type Answer = { verifier: string } | 'refused' | 'unrelated';

export interface Callback {
  url: string;
  verifierFor: (token: string) => Promise<string>;
  close: () => void;
}

/** Reads the address that Tumblr sent the browser to. */
function readCallback(address: string, token: string): Answer {
  const query = new URLSearchParams(/\?([^#]*)/.exec(address)?.[1]);
  const givenToken = query.get('oauth_token') ?? query.get('denied');
  const verifier = query.get('oauth_verifier');
  if (givenToken === token && verifier) return { verifier };
  // The page that asks for consent has the token too, and is easily pasted by mistake.
  if (address.includes('/oauth/authorize')) return 'unrelated';
  if (givenToken === token) return 'refused';
  // A refusal may come back with no parameters at all.
  const isBareCallback = givenToken === null && !verifier && /\/callback\b/.test(address);
  return isBareCallback ? 'refused' : 'unrelated';
}

/** Receives Tumblr's answer on loopback or as a pasted address, whichever comes first. */
export async function listenForCallback(keyboard: Keyboard): Promise<Callback> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  let timer: NodeJS.Timeout | undefined;

  function verifierFor(token: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const tooLate = new Problem(`Tumblr sent no answer in ${WAIT_MINUTES} minutes`, TRY_AGAIN);
      timer = setTimeout(() => reject(tooLate), WAIT_MINUTES * MINUTE);
      function settle(answer: Answer): void {
        if (answer === 'refused') reject(new Problem('Access was refused on Tumblr', TRY_AGAIN));
        else if (answer !== 'unrelated') resolve(answer.verifier);
      }
      server.on('request', (request, response) => {
        const answer = readCallback(request.url ?? '', token);
        replyToBrowser(response, answer, () => settle(answer));
      });
      pastedAnswer(keyboard, token).then(settle, reject);
    });
  }

  function close(): void {
    clearTimeout(timer);
    server.close();
    server.closeAllConnections();
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/callback`, verifierFor, close };
}

function replyToBrowser(response: ServerResponse, answer: Answer, whenSent: () => void): void {
  const [status, text] =
    answer === 'unrelated'
      ? [400, 'This is not the answer that Bullhorn is waiting for.']
      : [200, 'You can close this tab and go back to the terminal.'];
  response.writeHead(status, { 'content-type': 'text/plain', connection: 'close' });
  response.end(text, whenSent);
}

/** The answer is `unrelated` only if the input ends without one. */
async function pastedAnswer(keyboard: Keyboard, token: string): Promise<Answer> {
  while (true) {
    const line = await keyboard.line();
    if (line === undefined) return 'unrelated';
    const answer = readCallback(line, token);
    if (answer !== 'unrelated') return answer;
    if (line) say('That is not the address. The right one has oauth_token and oauth_verifier in it. Paste all of it:');
  }
}
