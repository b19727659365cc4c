name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, macos-15, windows-2022]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Install the official LilyPond, as a user's first start does
        env:
          LYDOWN_HOME: ${{ runner.temp }}/lydown
        run: |
          ./lydown install lilypond@2.26
          bin=$(echo "${LYDOWN_HOME//\\//}"/lilypond/2.26.*/bin)
          "$bin/lilypond" --version
          echo "$bin" >>"$GITHUB_PATH"
      - if: runner.os != 'Windows'
        run: ./test
      # These tests put shell scripts in LilyPond's place.
      - if: runner.os == 'Windows'
        run: ./test -DexcludedGroups=posix
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: reports-${{ matrix.system }}
          path: target/surefire-reports
