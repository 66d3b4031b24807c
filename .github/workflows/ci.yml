name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          path: jtdkit
      # Optional. Without it, the tests that read the corpus are skipped and listed: see docs/internals/corpus.md.
      - uses: actions/checkout@v4
        if: vars.CORPUS_REPOSITORY != ''
        with:
          repository: ${{ vars.CORPUS_REPOSITORY }}
          path: shared
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        working-directory: jtdkit
