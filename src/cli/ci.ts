import { flagOf } from '../content/articles/values.js';

/** What a CI system says of the build that runs the command. Its clone alone would mislead. */
export interface Build {
  /** Missing for a tag, a pull request or a preview. */
  branch?: string;
  defaultBranch?: string;
}

interface CiSystem {
  /** A variable that only this system sets. */
  sign: string;
  branch: string;
  defaultBranch?: string;
  /** Whether the build is of something unmerged, although its branch may have the publishing branch's name. */
  isPreview?: (env: NodeJS.ProcessEnv) => boolean;
}

const CI_SYSTEMS: CiSystem[] = [
  { sign: 'GITLAB_CI', branch: 'CI_COMMIT_BRANCH', defaultBranch: 'CI_DEFAULT_BRANCH' },
  { sign: 'VERCEL', branch: 'VERCEL_GIT_COMMIT_REF', isPreview: (env) => env.VERCEL_ENV !== 'production' },
  { sign: 'NETLIFY', branch: 'BRANCH', isPreview: (env) => env.CONTEXT !== 'production' },
  { sign: 'CF_PAGES', branch: 'CF_PAGES_BRANCH' },
  { sign: 'WORKERS_CI', branch: 'WORKERS_CI_BRANCH' },
  { sign: 'RENDER', branch: 'RENDER_GIT_BRANCH', isPreview: (env) => env.IS_PULL_REQUEST === 'true' },
  { sign: 'CIRCLECI', branch: 'CIRCLE_BRANCH' },
  { sign: 'BITBUCKET_BUILD_NUMBER', branch: 'BITBUCKET_BRANCH', isPreview: (env) => Boolean(env.BITBUCKET_PR_ID) },
  { sign: 'TRAVIS', branch: 'TRAVIS_BRANCH', isPreview: (env) => env.TRAVIS_PULL_REQUEST !== 'false' },
  {
    // Woodpecker gives a pull request the name of the branch that it is to be merged into.
    sign: 'CI_PIPELINE_EVENT',
    branch: 'CI_COMMIT_BRANCH',
    defaultBranch: 'CI_REPO_DEFAULT_BRANCH',
    isPreview: (env) => env.CI_PIPELINE_EVENT!.startsWith('pull_request'),
  },
  {
    sign: 'BUILDKITE',
    branch: 'BUILDKITE_BRANCH',
    defaultBranch: 'BUILDKITE_PIPELINE_DEFAULT_BRANCH',
    isPreview: (env) => env.BUILDKITE_PULL_REQUEST !== 'false',
  },
  {
    sign: 'DRONE',
    branch: 'DRONE_BRANCH',
    defaultBranch: 'DRONE_REPO_BRANCH',
    isPreview: (env) => Boolean(env.DRONE_PULL_REQUEST),
  },
  // Azure Pipelines, then AWS Amplify.
  { sign: 'TF_BUILD', branch: 'BUILD_SOURCEBRANCH' },
  { sign: 'AWS_APP_ID', branch: 'AWS_BRANCH', isPreview: (env) => Boolean(env.AWS_PULL_REQUEST_ID) },
];

/** Undefined where git can be trusted: on someone's computer, and after actions/checkout. */
export function readBuild(env: NodeJS.ProcessEnv): Build | 'unknown' | undefined {
  // A fork's branch may have the publishing branch's name.
  if (env.GITHUB_EVENT_NAME?.startsWith('pull_request')) return {};
  const system = CI_SYSTEMS.find(({ sign }) => env[sign]);
  if (!system) return flagOf(env.CI) !== false && env.CI && !env.GITHUB_ACTIONS ? 'unknown' : undefined;
  const branch = system.isPreview?.(env) ? undefined : env[system.branch]?.replace(/^refs\/heads\//, '') || undefined;
  return { branch, defaultBranch: env[system.defaultBranch ?? ''] || undefined };
}
