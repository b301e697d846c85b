/** A failure that we foresaw. It cannot be made without its cause and its remedy, each a sentence with no full stop. */
export class Problem extends Error {
  /** `subject` is the file or the address at fault. It stays apart, so that one cause can be reported for many. */
  constructor(
    readonly reason: string,
    readonly remedy: string,
    subject?: string,
  ) {
    super(`${subject ? `${subject}: ` : ''}${reason}. ${remedy}.`);
  }
}

/** A problem in one file of the blog. `path` and `line` stay fields, for the annotation. */
export class FileProblem extends Problem {
  constructor(
    readonly path: string,
    cause: string,
    remedy: string,
    readonly line?: number,
  ) {
    super(cause, remedy, line ? `${path}, line ${line}` : path);
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The result, or the foreseen problem that stopped it. */
export function attempt<T>(action: () => T): T | FileProblem {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileProblem) return error;
    throw error;
  }
}

/** The problem of one article, whether or not it was foreseen, so that the other articles can go on. */
export function problemOfArticle(path: string, error: unknown): FileProblem {
  if (error instanceof FileProblem) return error;
  if (error instanceof Problem) return new FileProblem(path, error.reason, error.remedy);
  const remedy = 'Please report this, with the article if you can. Until then, `tumblr: false` leaves the article out';
  return new FileProblem(path, `Bullhorn met an error of its own (${String(error).slice(0, 200)})`, remedy);
}

/** The result of some work on one article, or whatever stopped it. */
export function attemptForArticle<T>(path: string, action: () => T): T | FileProblem {
  try {
    return action();
  } catch (error) {
    return problemOfArticle(path, error);
  }
}

/** The result, or undefined if a foreseen problem stopped it. */
export function ifPossible<T>(action: () => T): T | undefined {
  const result = attempt(action);
  return result instanceof FileProblem ? undefined : result;
}

/** For `catch`: gives back a foreseen problem, and throws anything else on. */
export function asProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  throw error;
}
