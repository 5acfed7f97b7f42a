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
        node: [20]
        include:
          - os: ubuntu-latest
            editor: newest
            node: 24
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      ARIADNE_TEST_EDITOR: ${{ matrix.editor }}
      # Desktop VS Code is tested only here, so code-server must not stand in for it.
      ARIADNE_TEST_DESKTOP: ${{ matrix.editor == 'oldest' && 'required' || '' }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # Desktop VS Code needs a screen.
      - run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum ' || '' }}npm test
      - run: npm run check:install
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: editor-${{ matrix.os }}-${{ matrix.editor }}
          path: out/editor
