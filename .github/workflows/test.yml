name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        editor: [oldest]
        include:
          - os: ubuntu-latest
            editor: newest
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      ARIADNE_TEST_EDITOR: ${{ matrix.editor }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      # Desktop VS Code needs a screen.
      - run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum ' || '' }}npm test
      - run: npm run check:install
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: editor-${{ matrix.os }}-${{ matrix.editor }}
          path: out/editor
