export const WORKFLOW_BOT = 'github-actions[bot]';

/** A stand-in for GitHub's lists of workflow runs and of comments. */
export class GitHub {
  runs = [];
  comments = [];
  /** Whose token the action holds. */
  login = WORKFLOW_BOT;
  forbidden = /$^/;
  #nextCommentId = 1;

  addRun(commit, fields = {}, time = Date.now()) {
    const started = new Date(time).toISOString();
    const run = {
      ...{ run_number: this.runs.length + 1, run_attempt: 1, event: 'push', head_branch: 'main', head_sha: commit },
      ...{ status: 'completed', conclusion: 'success', created_at: started, run_started_at: started, ...fields },
    };
    this.runs.push(run);
    return run;
  }

  addComment(body, login) {
    this.comments.push({ id: this.#nextCommentId++, body, user: { login } });
    return this.comments.at(-1);
  }

  /** The status and the reply. */
  answer(method, path, { page = 1, per_page: size = 30, body } = {}) {
    const paged = (items) => items.slice((page - 1) * size, page * size);
    const isApp = this.login.endsWith('[bot]');
    if (this.forbidden.test(`${method} ${path}`) || (path === '/user' && isApp)) return [403, { message: 'Forbidden' }];
    if (path === '/user') return [200, { login: this.login }];
    if (path.endsWith('/runs')) return [200, { workflow_runs: paged(this.runs.toReversed()) }];
    if (body?.length > 65_536) return [422, { message: 'Too long' }];
    if (path.endsWith('/comments')) {
      return method === 'GET' ? [200, paged(this.comments)] : [201, this.addComment(body, this.login)];
    }
    const comment = this.comments.find(({ id }) => path.endsWith(`/comments/${id}`));
    if (!comment) return [404, { message: 'Not Found' }];
    if (method === 'DELETE') this.comments.splice(this.comments.indexOf(comment), 1);
    return [200, Object.assign(comment, { body })];
  }

  handle = async (request) => {
    const url = new URL(request.url);
    const data = request.body ? await request.json() : Object.fromEntries(url.searchParams);
    const [status, reply] = this.answer(request.method, url.pathname, data);
    return Response.json(reply, { status });
  };
}
