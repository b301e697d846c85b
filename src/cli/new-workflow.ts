import { SECRETS } from '../settings.js';

/** The form that GitHub shows for a manual run. Each field goes to the input of the same name. */
const FORM: Record<string, string[]> = {
  files: ['description: Look only at these files (a glob). Leave empty for all articles'],
  since: ['description: Post articles from this day on. For the whole archive, enter 1900-01-01'],
  'per-day': ['description: Schedule the new posts on Tumblr, this many a day. Leave empty to post them at once'],
  'max-new-posts': ['description: The most posts to create. Leave empty for the usual limit'],
  'dry-run': ['description: Only show what would happen', 'type: boolean'],
};

/** `examples/basic.yml`, for this branch and with these inputs. */
export function newWorkflow(branch: string, inputs: Record<string, string>): string {
  const fields = formFields(inputs);
  const form = fields.flatMap((name) => [`${name}:`, ...FORM[name]!.map((line) => `  ${line}`)]);
  const values = Object.entries(stepInputs(inputs, fields)).map(([name, value]) => `${name}: ${value}`);
  return `name: Bullhorn
on:
  push:
    branches: [${scalar(branch)}]
  pull_request:
  workflow_dispatch:
    inputs:
${indented(form, 6)}
permissions:
  contents: read
  actions: read
  pull-requests: write
concurrency: bullhorn-\${{ github.workflow_ref }}
jobs:
  cross-post:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/bullhorn-action@v1
        with:
${indented(values, 10)}
`;
}

function formFields(inputs: Record<string, string>): string[] {
  // `{path}` counts from the glob's folder, so a narrower glob would give other URLs.
  const mayNarrowFiles = !inputs['url-template']?.includes('{path}');
  return Object.keys(FORM).filter((name) => name !== 'files' || mayNarrowFiles);
}

/** The step's `with`, each value as YAML. */
function stepInputs(inputs: Record<string, string>, fields: string[]): Record<string, string> {
  const values: Record<string, string> = {
    'tumblr-blog': '${{ vars.TUMBLR_BLOG_ID }}',
    'site-url': "'' # Your site's address, such as https://example.com",
  };
  for (const { input, variable } of Object.values(SECRETS)) values[input] = `\${{ secrets.${variable} }}`;
  for (const [name, value] of Object.entries(inputs)) {
    if (value !== '' && !fields.includes(name)) values[name] = name === 'post-on-edit' ? value : scalar(value);
  }
  for (const name of fields) values[name] = fromForm(name, inputs[name]);
  return values;
}

/** What the form's field holds. A push has no form, and gets the `usual` value. */
function fromForm(name: string, usual: string | undefined): string {
  if (!usual) return `\${{ inputs.${name} }}`;
  const expression = `\${{ inputs.${name} || '${usual.replaceAll("'", "''")}' }}`;
  return /^[\w.-]+$/.test(usual) ? expression : JSON.stringify(expression);
}

/** Plain where YAML reads it back as this very text, and otherwise quoted. */
function scalar(value: string): string {
  const isWord = /^[a-z][\w./-]*$/i.test(value);
  const hasOwnMeaning = /^(true|false|null|yes|no|on|off)$/i.test(value);
  return isWord && !hasOwnMeaning ? value : JSON.stringify(value);
}

const indented = (lines: string[], spaces: number): string => lines.map((line) => ' '.repeat(spaces) + line).join('\n');
