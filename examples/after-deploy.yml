# Posts when another workflow has deployed the site.
name: Bullhorn
on:
  workflow_run:
    workflows: [Deploy] # Its `name`. That of GitHub's own Pages build is pages-build-deployment.
    types: [completed]
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
  actions: read
concurrency: bullhorn-${{ github.ref }}
jobs:
  # No `if` on the deploy's conclusion: GitHub counts a skipped job as a success, and the next run would start from it.
  # After a failed deploy, a new page is not live, so its article fails and the next run makes it up.
  cross-post:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/bullhorn-action@v1
        with:
          tumblr-blog: my-blog
          tumblr-consumer-key: ${{ secrets.TUMBLR_CONSUMER_KEY }}
          tumblr-consumer-secret: ${{ secrets.TUMBLR_CONSUMER_SECRET }}
          tumblr-token: ${{ secrets.TUMBLR_OAUTH_TOKEN }}
          tumblr-token-secret: ${{ secrets.TUMBLR_OAUTH_TOKEN_SECRET }}
