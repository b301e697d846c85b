# Posts after a host such as Vercel has told GitHub that the site is deployed.
name: Bullhorn
on:
  deployment_status:
  # A manual run posts every article that has no post yet.
  workflow_dispatch:
permissions:
  contents: read
  actions: read
jobs:
  cross-post:
    # Skip previews and failed deploys. Use the name that your host gives its environment on GitHub.
    if: >-
      github.event_name != 'deployment_status' ||
      (github.event.deployment_status.state == 'success' && github.event.deployment.environment == 'Production')
    # On the job, so that the skipped run of a preview cannot cancel a run that is waiting for its turn.
    concurrency: bullhorn-${{ github.workflow_ref }}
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
