/** Where github.com serves a repository's site when it has no domain of its own. */
export function pagesUrl(owner: string, repository: string): string {
  const host = `${owner.toLowerCase()}.github.io`;
  return repository.toLowerCase() === host ? `https://${host}/` : `https://${host}/${repository}/`;
}
