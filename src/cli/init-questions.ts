import { messageOf } from '../base/errors.js';
import { SettingsError } from '../settings.js';
import { SiteAtCommit } from '../stages/changes/site-at-commit.js';
import { whyNoAddress, withoutTumblr } from './articles.js';
import type { FlagName } from './flags.js';
import { Keyboard } from './keyboard.js';
import type { Local } from './local.js';
import { readSettings, type Flags } from './settings.js';
import { sayError, terminalLog } from './terminal.js';

/** Asks for what a workflow cannot do without. An empty answer leaves the input for later. */
export async function askForMissingInputs(flags: Flags, local: Local): Promise<Flags> {
  const settings = readSettings(flags);
  const noAddress = whyNoAddress(new SiteAtCommit(local.files(), withoutTumblr(settings, local)));
  const answers: Flags = {};
  const keyboard = new Keyboard();
  try {
    if (!settings.blog) answers['tumblr-blog'] = await askFor('tumblr-blog', "Your Tumblr blog's name: ", keyboard);
    if (noAddress) {
      terminalLog.info(`Bullhorn could not find your site's address: ${noAddress}.`);
      answers['site-url'] = await askFor('site-url', "Your site's address, such as https://example.com: ", keyboard);
    }
    const question = 'Post pictures and short notes whole, and longer articles as links (format: auto)? [y/N] ';
    if (!flags.format && /^y/i.test((await keyboard.ask(question)) ?? '')) answers.format = 'auto';
  } finally {
    keyboard.close();
  }
  return answers;
}

async function askFor(name: FlagName, question: string, keyboard: Keyboard): Promise<string> {
  while (true) {
    const typed = (await keyboard.ask(question)) ?? '';
    const answer = name === 'site-url' ? withScheme(typed) : typed;
    try {
      readSettings({ [name]: answer });
      return answer;
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      sayError(messageOf(error));
    }
  }
}

/** A browser's address bar hides the scheme, so people leave it out. */
const withScheme = (address: string): string =>
  /^[\w-]+(\.[\w-]+)+(\/|$)/.test(address) ? `https://${address}` : address;
