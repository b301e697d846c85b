# Posts after another workflow has deployed the site.
name: Bullhorn
on:
  workflow_run:
    workflows: [Deploy] # The `name` of the workflow that deploys your site.
    types: [completed]
    branches: [main]
  # A manual run posts every article that has no post yet.
  workflow_dispatch:
permissions:
  contents: read
  actions: read
concurrency: bullhorn-${{ github.workflow_ref }}
jobs:
  cross-post:
    # Skip the job if the deploy failed, or was only a pull request's. The run after the next good deploy catches up.
    if: >-
      github.event_name != 'workflow_run' ||
      (github.event.workflow_run.conclusion == 'success' && github.event.workflow_run.event != 'pull_request')
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/bullhorn-action@v1
        with:
          tumblr-blog: my-blog
          site-url: my-site # Your site's whole address, such as https://example.com/blog.
          tumblr-consumer-key: ${{ secrets.TUMBLR_CONSUMER_KEY }}
          tumblr-consumer-secret: ${{ secrets.TUMBLR_CONSUMER_SECRET }}
          tumblr-token: ${{ secrets.TUMBLR_OAUTH_TOKEN }}
          tumblr-token-secret: ${{ secrets.TUMBLR_OAUTH_TOKEN_SECRET }}
          post-on-edit: false
