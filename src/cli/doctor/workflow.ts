import picomatch from 'picomatch';
import { attempt, FileProblem } from '../../base/errors.js';
import { didYouMean } from '../../base/nearest.js';
import { listed } from '../../base/text.js';
import { dataOf, textOf, textsOf, type Data } from '../../content/articles/values.js';
import { Repository } from '../../content/generators/repository.js';
import type { Snapshot } from '../../git/snapshot.js';
import { workflowsIn, type Job, type Use } from '../../services/github/workflow.js';
import { parseSettings, SECRETS, SettingsError } from '../../settings.js';
import { ALL_FLAGS } from '../flags.js';
import { failed, ok, warning, type Check } from './check.js';

const TOPIC = 'Workflow';
const INPUTS = [...ALL_FLAGS, ...Object.values(SECRETS).map(({ input }) => input), 'github-token'];

/** Each permission that the action uses, with what is lost without it. */
const PERMISSIONS = [
  { scope: 'contents', level: 'read', loss: 'a private repository cannot be checked out' },
  { scope: 'actions', level: 'read', loss: 'Bullhorn cannot catch up on the articles of a failed run' },
  { scope: 'pull-requests', level: 'write', loss: 'pull requests get no comment', event: 'pull_request' },
];

/** For a repository in which no workflow was found to use the action. */
export function checkMissingWorkflow(files: Snapshot): Check {
  const repository = new Repository(files);
  for (const path of workflowsIn(repository)) {
    const fields = repository.mentions(path, /bullhorn-action@/) && attempt(() => repository.fields(path));
    if (fields instanceof FileProblem) return failed(TOPIC, fields.message);
  }
  return warning(TOPIC, 'No workflow uses the action, so a push posts nothing. Run `bullhorn init` to write one.');
}

/** `branch` is the one that the site is published from. */
export function checkWorkflow(use: Use, branch: string | undefined): Check[] {
  const findings = [
    ...checkCheckout(use),
    ...checkTrigger(use, branch),
    ...checkInputNames(use),
    ...checkInputValues(use),
    ...checkConcurrency(use),
    ...checkSchedule(use),
    ...checkHiddenFailure(use),
  ];
  const inFile = findings.map((check) => ({ ...check, text: `${use.path}: ${check.text}` }));
  return [...(inFile.length > 0 ? inFile : [ok(TOPIC, `${use.path} is in order.`)]), checkPermissions(use)];
}

function checkCheckout({ stepsBefore }: Use): Check[] {
  const isCheckout = (earlier: Data): boolean => /checkout|git clone/.test(textOf(earlier.uses ?? earlier.run) ?? '');
  if (stepsBefore.some(isCheckout)) return [];
  return [
    failed(TOPIC, "the job does not check out the blog. Add `- uses: actions/checkout@v7` above Bullhorn's step."),
  ];
}

/** `on` may be a word, a list of words or a map. */
function eventsOf({ workflow }: Job): string[] {
  return [...textsOf(workflow.on), ...Object.keys(dataOf(workflow.on))];
}

function checkTrigger(use: Use, branch: string | undefined): Check[] {
  const automatic = eventsOf(use).filter((event) => event !== 'workflow_dispatch' && !event.startsWith('pull_request'));
  if (automatic.length === 0) return [warning(TOPIC, 'a push does not start it. Add `push:` under `on:`.')];

  const branches = textsOf(dataOf(dataOf(use.workflow.on).push).branches);
  const runsOnlyOnPush = automatic.every((event) => event === 'push');
  if (!runsOnlyOnPush || !branch || branches.length === 0 || picomatch.isMatch(branch, branches)) return [];
  const cause = `it runs on a push to ${listed(branches)}, but Bullhorn posts only from ${branch}`;
  return [failed(TOPIC, `${cause}. Change \`branches\`, or set the input \`branch\`.`)];
}

function checkInputNames({ step }: Use): Check[] {
  const unknown = Object.keys(dataOf(step.with)).filter((name) => !INPUTS.includes(name.toLowerCase()));
  return unknown.map((name) =>
    warning(TOPIC, `there is no input "${name}". ${didYouMean(name, INPUTS, String) || 'Remove it.'}`.trim()),
  );
}

function checkInputValues(use: Use): Check[] {
  try {
    if (!parseSettings((name) => use.input(name) ?? '', {}).dryRun) return [];
    return [warning(TOPIC, 'it is a dry run, so it posts nothing. Remove `true` from its dry-run line.')];
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    // The mistake is in the workflow, so the input must not be shown as a flag.
    const lines = error.message.replace(/the (`[\w-]+`) input/gi, '$1').split('\n');
    return lines.map((line) => failed(TOPIC, line));
  }
}

function checkConcurrency(use: Use): Check[] {
  const groupsOf = ({ workflow, job }: Job): string[] =>
    [job, workflow].flatMap(({ concurrency }) => textOf(concurrency) ?? textOf(dataOf(concurrency).group) ?? []);
  const twin = use.callers.find((caller) => groupsOf(caller).some((group) => groupsOf(use).includes(group)));
  if (twin) {
    const cause = `it has the same \`concurrency\` as ${twin.path}, which calls it, so GitHub cancels it as a deadlock`;
    return [failed(TOPIC, `${cause}. Remove the line here.`)];
  }
  const isOnlyCalled = eventsOf(use).every((event) => event === 'workflow_call');
  const hasGroup = (job: Job): boolean => groupsOf(job).length > 0;
  // A caller that is itself called may get its group from further up.
  const isCoveredByCallers =
    isOnlyCalled && use.callers.every((caller) => hasGroup(caller) || eventsOf(caller).includes('workflow_call'));
  if (hasGroup(use) || isCoveredByCallers) return [];
  // The usual line gives a called workflow the group of its caller, which may have it too.
  const remedy = eventsOf(use).includes('workflow_call')
    ? 'Give its job a `concurrency` group that no caller has'
    : `Add to ${use.path} the line \`concurrency: bullhorn-\${{ github.workflow_ref }}\``;
  return [warning(TOPIC, `two runs could overlap and post an article twice. ${remedy}.`)];
}

function checkSchedule(use: Use): Check[] {
  if (!eventsOf(use).includes('schedule')) return [];
  const cause = 'it has a `schedule`, so in a public repository GitHub disables all of it after 60 idle days';
  return [
    warning(TOPIC, `${cause}. Move the schedule to a file of its own, like Bullhorn's examples/daily-timer.yml.`),
  ];
}

/** GitHub's API shows that a job failed, but not that a step did. */
function checkHiddenFailure({ step }: Use): Check[] {
  if ((textOf(step['continue-on-error']) ?? 'false') === 'false') return [];
  const cause = 'with `continue-on-error` on the step, no later run catches up on an article that failed';
  return [warning(TOPIC, `${cause}. Move that to the job.`)];
}

function checkPermissions(use: Use): Check {
  const granted = [use, ...use.callers]
    .map(({ job, workflow }) => job.permissions ?? workflow.permissions)
    .find(Boolean);
  const needed = PERMISSIONS.filter(({ event }) => !event || eventsOf(use).includes(event));
  const lacking = needed.filter(({ scope, level }) => !grants(granted, scope, level));
  const names = (permissions: typeof PERMISSIONS): string =>
    listed(permissions.map(({ scope, level }) => `\`${scope}: ${level}\``));

  if (lacking.length === 0) return ok('Permissions', `The job has ${names(needed)}.`);
  if (granted === undefined) {
    const cause = "The workflow names none, and the repository's default may be too narrow";
    return warning('Permissions', `${cause}. Add ${names(needed)} under \`permissions:\`.`);
  }
  const losses = listed(lacking.map(({ loss }) => loss));
  return warning('Permissions', `Add ${names(lacking)} under \`permissions:\`. As it is, ${losses}.`);
}

/** `permissions` may be a map, `read-all` or `write-all`. */
function grants(permissions: unknown, scope: string, level: string): boolean {
  const granted = textOf(permissions)?.replace(/-all$/, '') ?? textOf(dataOf(permissions)[scope]);
  return granted === 'write' || granted === level;
}
