/** A repository on GitHub or another forge. */
export interface RemoteAddress {
  host: string;
  owner: string;
  name: string;
}

/** Reads `https://github.com/octo/blog.git` and `git@github.com:octo/blog`. A path on this machine is no address. */
export function parseRemote(url = ''): RemoteAddress | undefined {
  const address = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+\/|[:/])([^/]+)\/([^/]+?)(?:\.git)?\/?$/.exec(url);
  const [, host, owner, name] = address ?? [];
  return host && owner && name && !host.startsWith('.') ? { host, owner, name } : undefined;
}

/** Where github.com serves a repository's site when it has no domain of its own. */
export function pagesUrl(owner: string, repository: string): string {
  const host = `${owner.toLowerCase()}.github.io`;
  return repository.toLowerCase() === host ? `https://${host}/` : `https://${host}/${repository}/`;
}
