name: Build

on: [push, pull_request]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { system: linux-x64, runner: ubuntu-22.04 }
          - { system: windows-x64, runner: windows-2022 }
          - { system: macos-x64, runner: macos-15-intel }
          - { system: macos-arm64, runner: macos-15 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Test
        if: runner.os == 'Linux'
        run: scripts/test
      # The tests with windows need 3D and the right to move the mouse, which these runners do not promise.
      - name: Test without windows
        if: runner.os != 'Linux'
        run: ./mvnw -B -ntp install '-Dsurefire.excludes=**/*UiTest*'
      - name: Run the embedding example against the library
        run: ./mvnw -B -q -f examples/embedding compile exec:java -Dexec.mainClass=example.Headless
      - run: scripts/package
      - name: Install the package, and use it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get install -y ./target/package/*.deb
          /opt/sightline/bin/sightline info src/test/resources/cases/sheared-mirrored.gltf
      - uses: actions/upload-artifact@v4
        with:
          name: sightline-${{ matrix.system }}
          if-no-files-found: error
          path: |
            target/package/*.deb
            target/package/*.dmg
            target/package/*.msi
            target/downloads/*.jar

  newest-java:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 25
          cache: maven
      - run: scripts/test
