import { listed } from '../base/text.js';
import { ALL_FLAGS, type FlagName } from './flags.js';
import { SECRET_NAMES } from './kept-secrets.js';
import { wrapWords } from './terminal.js';

const WIDTH = 80;

const WHERE_SECRETS_COME_FROM = `The secrets are the ones that \`bullhorn auth --keep\` has kept, unless you set
these variables:
  ${SECRET_NAMES.join('\n  ')}`;

const WHEN_THE_SITE_IS_ASKED = `If your site's configuration does not give an article's URL, Bullhorn asks the
published site, and says so.`;

/** Names the flags that a command accepts besides its `usual` ones. */
export function otherFlagsHelp(usual: FlagName[]): string {
  const others = ALL_FLAGS.filter((name) => !usual.includes(name)).map((name) => `--${name}`);
  const text = `So that you can copy flags from one command to another, it also accepts ${listed(others)}.`;
  return `\n${wrapWords(`${text} \`bullhorn sync --help\` explains them.`, WIDTH).join('\n')}`;
}

/** What `--help` prints below the list of flags. */
export const HELP = {
  program: `
To set up a blog, run these in its folder:
  bullhorn init --tumblr-blog my-blog
  bullhorn auth --save --keep
  bullhorn doctor

The exit status is 0 on success, 1 if something failed, and 2 for wrong usage.`,

  init: `
Example:
  bullhorn init --tumblr-blog my-blog --format auto

It writes .github/workflows/bullhorn.yml, and each flag becomes an input there.
Unless you give --since, it sets that to today, so older articles get no post.
It never overwrites a workflow.`,

  auth: `
Example:
  bullhorn auth --save --keep

First register an application at https://www.tumblr.com/oauth/apps. This command
asks for its key and secret, unless TUMBLR_CONSUMER_KEY and
TUMBLR_CONSUMER_SECRET are set. Then it sends you to Tumblr to allow access.`,

  doctor: `
It checks the workflow, the repository's secrets, your newest article's URL and
your Tumblr account. Then it creates a draft on Tumblr, edits it and deletes it.
Your followers see nothing. With --dry-run, it makes no draft.

The output holds no secret, so you can paste it into a bug report. The exit
status is 1 if posting would not work.

${WHERE_SECRETS_COME_FROM}`,

  preview: `
Example:
  bullhorn preview content/posts/rye.md --format full

It reads the files on your disk, committed or not, and needs no secrets. If you
name a draft, it shows that too. Flags that you leave out come from the
workflow.

${WHEN_THE_SITE_IS_ASKED}`,

  plan: `
Example:
  bullhorn plan content/posts/rye.md

It reads the files on your disk, committed or not, and needs no secrets. Flags
that you leave out come from the workflow. To see what the changes since a
commit would do on Tumblr, run \`bullhorn sync --dry-run --base COMMIT\`.

${WHEN_THE_SITE_IS_ASKED}`,

  status: `
It gives each article's post with its state, or the reason that it has none. It
reads the files on your disk, and changes nothing on Tumblr.

${WHERE_SECRETS_COME_FROM}`,

  sync: `
Example:
  bullhorn sync --dry-run

It reads only what is committed. The flags that decide what is posted come from
the workflow if you leave them out. Do not run it while the action is running.

${WHERE_SECRETS_COME_FROM}`,
};
