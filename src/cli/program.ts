import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { textField } from '../base/unknown.js';
import { usageIn } from '../services/github/workflow.js';
import { authCommand, type AuthOptions } from './auth.js';
import { addFlags, ALL_FLAGS, givenInputs, type FlagName } from './flags.js';
import { HELP, otherFlagsHelp } from './help.js';
import { initCommand } from './init.js';
import { keptSecrets } from './kept-secrets.js';
import { Local } from './local.js';
import { differencesFromWorkflow, readSettings, unknownInputs } from './settings.js';
import { planCommand, syncCommand } from './sync.js';
import { terminalLog } from './terminal.js';

const SITE_FLAGS: FlagName[] = ['files', 'site-url', 'url-template', 'wait-for-site'];
const DOCTOR_FLAGS: FlagName[] = ['tumblr-blog', ...SITE_FLAGS, 'dry-run', 'tumblr-api-url'];
const PREVIEW_FLAGS: FlagName[] = ['format', 'message', 'tags', ...SITE_FLAGS];
const PLAN_FLAGS: FlagName[] = [...SITE_FLAGS, 'since', 'only-tags'];
const JSON_HELP = 'print the results as JSON';

function version(): string {
  const manifest = join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'package.json');
  return textField(JSON.parse(readFileSync(manifest, 'utf8')), 'version') ?? 'unknown';
}

export const program = new Command('bullhorn')
  .description('Cross-post a markdown blog to Tumblr. Each article gets one post, which follows its edits.')
  .version(version(), '-V, --version', 'print the version')
  .helpOption('-h, --help', 'show this help')
  .helpCommand('help [command]', "show a command's help")
  .addHelpText('after', HELP.program)
  .exitOverride();

function addCommand(name: Exclude<keyof typeof HELP, 'program'>, summary: string, usualFlags: FlagName[]): Command {
  const sentence = `${summary[0]!.toUpperCase()}${summary.slice(1)}.`;
  const command = program.command(name).summary(summary).description(sentence).addHelpText('after', HELP[name]);
  return addFlags(command, usualFlags);
}

addCommand('init', 'write the GitHub workflow for this blog', ALL_FLAGS).action((_, command: Command) =>
  initCommand(givenInputs(command), new Local(process.cwd())),
);

addCommand('auth', 'get the four secrets from Tumblr', ['tumblr-api-url'])
  .option('--save', 'store the secrets in the repository on GitHub, using `gh`, and do not print them')
  .option('--keep', 'keep a copy on this computer, for doctor and sync')
  .option('--no-browser', 'print the address to visit, without opening a browser')
  .action((options: AuthOptions, command: Command) => authCommand(readSettings(givenInputs(command)), options));

addCommand('doctor', 'check the set-up, with a test draft on Tumblr', DOCTOR_FLAGS)
  .addHelpText('after', otherFlagsHelp(DOCTOR_FLAGS))
  .option('--verbose', 'also print what Tumblr did wherever its documentation is silent')
  .action(async ({ verbose = false }: { verbose?: boolean }, command: Command) => {
    const { doctorCommand } = await import('./doctor/index.js');
    await doctorCommand(givenInputs(command), new Local(process.cwd()), version(), verbose);
  });

addCommand('preview', 'write a web page that shows how the posts will look', PREVIEW_FLAGS)
  .addHelpText('after', otherFlagsHelp(PREVIEW_FLAGS))
  .argument('[files...]', 'the articles to show, or their folders (default: the newest articles)')
  .option('--out <page>', 'the HTML file to write (default: a temporary file)')
  .action(async (files: string[], { out }: { out?: string }, command: Command) => {
    const { previewCommand } = await import('./preview.js');
    const local = new Local(process.cwd());
    await previewCommand(readSettings(givenInputs(command), usageIn(local.files())), local, files, out);
  });

addCommand('plan', 'list the articles and their URLs, without calling Tumblr', PLAN_FLAGS)
  .addHelpText('after', otherFlagsHelp(PLAN_FLAGS))
  .argument('[files...]', 'the articles to look at, or their folders (default: all articles)')
  .option('--json', JSON_HELP)
  .action((files: string[], { json = false }: { json?: boolean }, command: Command) => {
    const local = new Local(process.cwd());
    return planCommand(readSettings(givenInputs(command), usageIn(local.files())), local, files, json);
  });

addCommand('status', 'list the articles and their posts on Tumblr', ['tumblr-blog', ...PLAN_FLAGS])
  .addHelpText('after', otherFlagsHelp(['tumblr-blog', ...PLAN_FLAGS]))
  .argument('[files...]', 'the articles to look at, or their folders (default: all articles)')
  .option('--json', JSON_HELP)
  .action(async (files: string[], { json = false }: { json?: boolean }, command: Command) => {
    const { statusCommand } = await import('./status.js');
    const local = new Local(process.cwd());
    await statusCommand(readSettings(givenInputs(command), usageIn(local.files()), keptSecrets()), local, files, json);
  });

addCommand('sync', "do the action's job from here: create and edit the posts", ALL_FLAGS)
  .option('--base <commit>', 'look only at what has changed since this commit')
  .option('--json', JSON_HELP)
  .action(({ base, json = false }: { base?: string; json?: boolean }, command: Command) => {
    const local = new Local(process.cwd());
    const flags = givenInputs(command);
    const usage = usageIn(local.committedFiles()) ?? usageIn(local.files());
    const settings = readSettings(flags, usage, keptSecrets());
    for (const warning of differencesFromWorkflow(settings, flags, usage)) terminalLog.warning(warning);
    return syncCommand(settings, local, { base, json, unknownInputs: unknownInputs(flags, usage) });
  });
