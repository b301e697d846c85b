import { Option, type Command } from 'commander';
import { SECRETS } from '../settings.js';

interface Flag {
  argument: string;
  help: string;
  isRepeatable?: boolean;
}

/** A flag for each input of the action, except the secrets. */
const FLAGS = {
  'tumblr-blog': { argument: '<name>', help: 'your Tumblr blog, by name or address (default: $TUMBLR_BLOG_ID)' },
  files: {
    argument: '<glob>',
    help: 'which files are articles, such as "content/blog/**". Start with ! to leave files out. Can be repeated',
    isRepeatable: true,
  },
  'site-url': { argument: '<url>', help: "your site's address, if its configuration does not give it" },
  'url-template': {
    argument: '<template>',
    help: 'where articles are on the site, such as /blog/{year}/{slug}/, if Bullhorn cannot find out',
  },
  format: { argument: '<format>', help: 'how much a post shows: link, excerpt, full, photo or auto (default: link)' },
  state: { argument: '<state>', help: 'where new posts go: published, draft, queue or private (default: published)' },
  tags: { argument: '<tags>', help: 'tags to add to every post, separated by commas', isRepeatable: true },
  message: {
    argument: '<markdown>',
    help: 'text below the link of each new post. It may use {title}, {description} and {url}',
  },
  'only-tags': {
    argument: '<tags>',
    help: 'post only articles with one of these tags or categories. Write !tag to leave a tag out',
    isRepeatable: true,
  },
  since: { argument: '<date>', help: 'make no new post for articles dated before this day, such as 2024-03-09' },
  scope: {
    argument: '<scope>',
    help: 'which articles to look at: changed or all (default: changed on a push or with `sync --base`)',
  },
  branch: {
    argument: '<name>',
    help: 'the branch that your site is published from. Other branches get a dry run (default: the default branch)',
  },
  'max-new-posts': {
    argument: '<count>',
    help: 'if a run would create or remove more posts than this, hold them back and warn (default: 10)',
  },
  'per-day': {
    argument: '<count>',
    help: 'when looking at all articles, schedule the new posts on Tumblr, this many a day',
  },
  'post-on-edit': {
    argument: '<boolean>',
    help: 'whether an edit gives a post to an older article that has none (default: true)',
  },
  'on-remove': {
    argument: '<action>',
    help: "what to do with a removed article's post: keep, private or delete (default: keep)",
  },
  'wait-for-site': {
    argument: '<seconds>',
    help: 'how long to wait for a new page to be live. With 0, your site gets no request at all (default: 600)',
  },
  'tumblr-api-url': { argument: '<origin>', help: "a stand-in for Tumblr's API, for tests (default: $TUMBLR_API_URL)" },
  'dry-run': { argument: '[boolean]', help: 'show what would happen, and change nothing on Tumblr' },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;
export const ALL_FLAGS = Object.keys(FLAGS) as FlagName[];

/** Every command takes the same flags, so that they can be copied from one to another. Its help explains the `usual` ones. */
export function addFlags(command: Command, usual: FlagName[]): Command {
  for (const name of ALL_FLAGS) {
    const { argument, help, isRepeatable }: Flag = FLAGS[name];
    const option = new Option(`--${name} ${argument}`, help).hideHelp(!usual.includes(name));
    if (isRepeatable) option.argParser((value, earlier?: string) => (earlier ? `${earlier}\n${value}` : value));
    command.addOption(option);
  }
  return command;
}

/** The flags that were given, as the action would get them. */
export function givenInputs(command: Command): Record<string, string> {
  const inputs: Record<string, string> = {};
  for (const option of command.options) {
    const value = command.getOptionValue(option.attributeName()) as string | boolean | undefined;
    if (option.name() in FLAGS && value !== undefined) inputs[option.name()] = String(value);
  }
  return inputs;
}

/** Messages say "the `name` input". Here that is a flag or, for a secret, an environment variable. */
export function withFlagNames(message: string): string {
  return message.replace(/\bthe `([a-z-]+)` input\b/gi, (phrase, name: string) => {
    if (name in FLAGS) return `--${name}`;
    return Object.values(SECRETS).find(({ input }) => input === name)?.variable ?? phrase;
  });
}
