# Posts on every push, and also every morning, so that an article with a future date is posted on its day.
# The morning run is started by daily-timer.yml, so copy that file too.
#
# Do not add a `schedule` here. After 60 days without activity in a public repository, GitHub disables every
# workflow that has one, and then your pushes would post nothing either.
name: Bullhorn
on:
  push:
    branches: [main]
  repository_dispatch:
    types: [bullhorn]
  # A manual run posts every article that has no post yet.
  workflow_dispatch:
permissions:
  contents: read
  actions: read
concurrency: bullhorn-${{ github.workflow_ref }}
jobs:
  cross-post:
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
