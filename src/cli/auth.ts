import { spawn } from 'node:child_process';
import { messageOf, Problem } from '../base/errors.js';
import { realIo, type Io } from '../base/io.js';
import { listed } from '../base/text.js';
import { listBlogs } from '../services/tumblr/account.js';
import { accessToken, requestToken } from '../services/tumblr/tokens.js';
import { API_ORIGIN, Transport } from '../services/tumblr/transport.js';
import { SECRETS, SettingsError, type Credentials, type Settings } from '../settings.js';
import { listenForCallback } from './callback.js';
import { listSecrets, repositoryForGh, setSecret } from './gh.js';
import { byVariable, keepSecrets, SECRET_NAMES, secretLines, secretsFile, type Secrets } from './kept-secrets.js';
import { Keyboard } from './keyboard.js';
import { print, say, terminalLog } from './terminal.js';

export interface AuthOptions {
  browser: boolean;
  save?: boolean;
  keep?: boolean;
}

const HOW_TO_REGISTER = `Bullhorn posts through a Tumblr application of your own. If you have none yet:
  1. Open https://www.tumblr.com/oauth/apps and choose "Register application".
  2. Give it any name and description, and your email address.
  3. Enter your site's address as the website, the default callback URL and
     the OAuth2 redirect URL.
  4. Tumblr then shows the application's OAuth consumer key and secret key.
`;

const BROWSER_OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

export async function authCommand(settings: Settings, options: AuthOptions): Promise<void> {
  if (options.save) requireGh();
  const io = realIo(terminalLog);
  const credentials = await authorise(settings, options.browser, io);
  await sayBlogs(new Transport(settings.apiUrl ?? API_ORIGIN, credentials, io));

  const secrets = byVariable(credentials);
  try {
    if (options.keep) keep(secrets);
    if (options.save) save(secrets);
  } catch (error) {
    // Otherwise the author would have to go through Tumblr's pages again.
    show(secrets);
    throw error;
  }
  if (!options.save) show(secrets);
  if (options.keep) say('\nNext, run `bullhorn doctor` to check the set-up.');
}

function requireGh(): void {
  try {
    listSecrets();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const alternative = 'Or leave out --save, and the secrets are printed for you to store';
    throw new Problem(`--save cannot store the secrets: ${error.reason}`, `${error.remedy}. ${alternative}`);
  }
}

async function authorise(
  { credentials: given, apiUrl }: Settings,
  opensBrowser: boolean,
  io: Io,
): Promise<Credentials> {
  const keyboard = new Keyboard();
  const callback = await listenForCallback(keyboard);
  try {
    if (!given.consumerKey || !given.consumerSecret) say(HOW_TO_REGISTER);
    const consumerKey = given.consumerKey || (await ask(keyboard, 'Consumer key', SECRETS.consumerKey.variable));
    const consumerSecret = given.consumerSecret || (await ask(keyboard, 'Secret key', SECRETS.consumerSecret.variable));
    const { temporary, address, usesCallback } = await requestToken(
      { consumerKey, consumerSecret },
      callback.url,
      apiUrl,
      io,
    );
    const verifier = callback.verifierFor(temporary.token);
    say(`Open this address and choose Allow:\n\n  ${address}\n`);
    if (usesCallback) say("If nothing happens here after that, copy the browser's address and paste it:");
    else
      say(
        "Tumblr then opens your application's callback URL, which is usually your site.\nCopy the whole address from the browser, and paste it here:",
      );
    if (opensBrowser) openBrowser(address);
    return await accessToken(temporary, await verifier, apiUrl, io);
  } finally {
    callback.close();
    keyboard.close();
  }
}

async function ask(keyboard: Keyboard, what: string, variable: string): Promise<string> {
  const value = await keyboard.askHidden(`${what} (hidden as you type): `);
  if (value) return value;
  throw new SettingsError([new Problem(`No ${what.toLowerCase()} was given`, `Type it, or set ${variable}`)]);
}

function openBrowser(address: string): void {
  const [command = 'xdg-open', ...args] = BROWSER_OPENERS[process.platform] ?? [];
  // The address is on the screen, so a machine without a browser loses nothing.
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => {})
    .unref();
}

async function sayBlogs(transport: Transport): Promise<void> {
  try {
    const names = await listBlogs(transport);
    terminalLog.info(`Tumblr has given access. This account can post to ${listed(names)}.`);
  } catch (error) {
    terminalLog.warning(`Tumblr has given access, but the account's blogs could not be listed. ${messageOf(error)}`);
  }
}

function keep(secrets: Secrets): void {
  keepSecrets(secrets);
  terminalLog.info(`Kept the secrets in ${secretsFile()}, for \`bullhorn doctor\` and \`bullhorn sync\`.`);
}

function save(secrets: Secrets): void {
  for (const name of SECRET_NAMES) setSecret(name, secrets[name]!);
  terminalLog.info(`Stored in ${repositoryForGh() ?? 'the repository'} on GitHub: ${listed(SECRET_NAMES)}.`);
}

function show(secrets: Secrets): void {
  say('\nAdd these four secrets to the repository on GitHub, under Settings → Secrets and');
  say('variables → Actions. Show them to nobody.\n');
  print(secretLines(secrets));
}
