import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/**
 * A stand-in for GitHub's command line, as a shell script in `folder`. `failsAt` is the start of the commands
 * that it refuses. The `PATH` that it gives finds it first.
 */
export function standInForGh(folder, { secrets = {}, sharedSecrets = [], variables = {}, failsAt = 'nothing' } = {}) {
  const [bin, store] = [join(folder, 'bin'), join(folder, 'gh-secrets')];
  const rows = (entries) => entries.map(([name, value]) => `${name}\t${value}\n`).join('');
  mkdirSync(bin, { recursive: true });
  writeFileSync(store, rows(Object.entries(secrets)));
  const script = `#!/bin/sh
echo "$GH_REPO" > '${store}.repository'
case "$*" in
  "${failsAt}"*) echo 'HTTP 401: Bad credentials' >&2; exit 1 ;;
  "secret list") sed 's/\t.*/\t2024-03-09/' '${store}' ;;
  "secret set "*) printf '%s\t%s\n' "$3" "$(cat)" >> '${store}' ;;
  "variable list") printf '${rows(Object.entries(variables))}' ;;
  "api "*/organization-secrets*) printf '${sharedSecrets.join('\n')}' ;;
  *) exit 1 ;;
esac
`;
  writeFileSync(join(bin, 'gh'), script, { mode: 0o755 });
  const lines = () => readFileSync(store, 'utf8').split('\n').filter(Boolean);
  return {
    PATH: bin + delimiter + process.env.PATH,
    repository: () => readFileSync(`${store}.repository`, 'utf8').trim(),
    secrets: () => Object.fromEntries(lines().map((line) => line.split('\t'))),
  };
}
